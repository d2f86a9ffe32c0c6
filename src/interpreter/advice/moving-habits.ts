import { callOf, enclosed, isNumber, negated } from './code.js';
import { because, FROM_ELSEWHERE, synonym } from './explanations.js';
import { guess, rule, type Explanation, type RewriteRule, type Slots } from './rule.js';

// How Scratch, Logo, Python's turtle and plain English move and turn.

const GO = 'move|go|walk|step|run|draw';
const TURN = 'turn|yaw|rotate|spin|go|face';
const FORWARD = 'forward|forwards|ahead|straight|fd|fw|fwd';
const BACK = 'back|backward|backwards|bk';
const LEFT = 'left|lt|anticlockwise|counterclockwise|ccw|↺';
const RIGHT = 'right|rt|clockwise|cw|↻';

/** A direction with an amount after it or before it. Without one, the amount is guessed. */
function directed(
  verbs: string,
  direction: string,
  usual: string,
  write: (amount: string) => string,
  explanation: Explanation,
): RewriteRule[] {
  const written = ({ amount = usual }: Slots) => write(amount);
  return [
    rule(`${verbs} to? the? ${direction} by|for? {amount}`, written, explanation),
    rule(`${verbs} {amount} to? the? ${direction}`, written, explanation),
    guess(rule(`${verbs} to? the? ${direction}`, written, explanation)),
  ];
}

const sidestep = (direction: string, turn: string, angle: number) =>
  directed(
    GO,
    direction,
    '10',
    (length) => `${turn} ${angle}\nmove ${length}\n${turn} ${-angle}`,
    because('habit-sidestep'),
  );

/** Nobody turns by 10 degrees without saying “turn”, or steps by 90 without saying “move”. */
const looksLikeAngle = (amount: string) =>
  !isNumber(amount) || [30, 45, 60, 90, 120, 180].includes(Number(amount));

/** Each direction, as the place of its distance among those of `jump`, and its sign. */
const JUMPS = [
  ['right', 0, 1],
  ['left', 0, -1],
  [FORWARD, 1, 1],
  [BACK, 1, -1],
  ['up', 2, 1],
  ['down', 2, -1],
] as const;

export const MOVING: readonly RewriteRule[] = [
  ...JUMPS.flatMap(([direction, place, sign]) =>
    directed(
      'jump|hop',
      direction,
      '10',
      (length) => callOf('jump', ['0', '0', '0'].with(place, sign > 0 ? length : negated(length))),
      because('habit-jump'),
    ),
  ),
  guess(rule('jump|hop {length}', ({ length }) => callOf('jump', ['0', length, '0']), because('habit-jump'))),
  ...directed(`${GO}?`, FORWARD, '10', (length) => `move ${length}`, because('call-advice-forward')),
  ...directed(`${GO}?`, BACK, '10', (length) => `move ${negated(length)}`, because('habit-back')),
  ...directed(`${TURN}?`, RIGHT, '90', (angle) => `yaw ${angle}`, because('call-advice-right')),
  ...directed(`${TURN}?`, LEFT, '90', (angle) => `yaw ${negated(angle)}`, because('habit-left')),
  ...directed(
    'turn|tilt|pitch|look|tip',
    'up|upwards',
    '90',
    (angle) => `pitch ${negated(angle)}`,
    because('call-advice-up'),
  ),
  ...directed(
    'turn|tilt|pitch|look|tip',
    'down|downwards',
    '90',
    (angle) => `pitch ${angle}`,
    because('habit-down'),
  ),
  ...directed('roll|lean|tilt', RIGHT, '90', (angle) => `roll ${angle}`, because('habit-roll')),
  ...directed('roll|lean|tilt', LEFT, '90', (angle) => `roll ${negated(angle)}`, because('habit-roll')),
  ...['up', 'down'].map((way) =>
    rule(`${way} {amount}`, ({ amount }) => `${looksLikeAngle(amount) ? 'turn' : 'move'} ${way} ${amount}`),
  ),
  ...sidestep('up|upwards', 'pitch', -90),
  ...sidestep('down|downwards', 'pitch', 90),
  ...sidestep('left', 'yaw', -90),
  ...sidestep('right', 'yaw', 90),
  rule('turn|spin around|round', 'yaw 180', because('habit-turn')),
  ...synonym('turn|spin', 'yaw', because('habit-turn')),
  ...synonym('tilt', 'pitch'),
  rule('point in direction {angle}', 'straighten\nyaw {angle}', FROM_ELSEWHERE),
  rule('seth|setheading {angle}', 'straighten\nyaw {angle}', FROM_ELSEWHERE),
  ...synonym('go|walk|start|begin to|at', 'moveto'),
  ...synonym('goto|go_to|move_to|setpos|setposition|setxy|setxyz|teleport', 'moveto'),
  rule('glide {time} secs|seconds to {place:raw}', 'moveto {place}', FROM_ELSEWHERE),
  rule('move {first:raw} , {rest:raw}', 'moveto {first}, {rest}', because('habit-place')),
  rule('move {x:digits} {y:digits}', 'moveto {x}, {y}', because('habit-place')),
  rule('move {x:digits} {y:digits} {z:digits}', 'moveto {x}, {y}, {z}', because('habit-place')),
  ...['x', 'y', 'z'].flatMap((axis, i) => [
    rule(
      `set${axis} {to}`,
      ({ to }) => callOf('moveto', ['where[0]', 'where[1]', 'where[2]'].with(i, to)),
      because('habit-place'),
    ),
    rule(
      `change ${axis} by {step}`,
      ({ step }) => `moveto where + {${['0', '0', '0'].with(i, enclosed(step)).join(', ')}}`,
      because('habit-place'),
    ),
  ]),
  rule('go|walk|step {length}', 'move {length}', because('call-advice-forward')),
  rule('go|move|return back? to? home|start', 'home', FROM_ELSEWHERE),
  rule('pen down', 'move 0', because('habit-pen-down')),
  rule('pendown|pen_down|pd', 'move 0', because('habit-pen-down')),
];
