import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { runProgram, traceProgram } from '../../src/engine/index.js';
import { motionAt, sceneAt } from '../../src/engine/replay.js';
import { describeMotion } from '../../src/ui/run/describe-motion.js';
import { directions } from '../../src/ui/viewer/framing.js';
import { arcOrientation, arcPoints } from '../../src/ui/viewer/motion.js';
import { Ride } from '../../src/ui/viewer/ride.js';

const near = (vector) => [...vector].map((x) => expect.closeTo(x, 5));
const ASKEW = 'yaw 20\npitch 35\nroll -70\n';

const turns = ['yaw', 'pitch', 'roll'].flatMap((name) =>
  [270, -90, 720, 180, -180, -400].map((by) => [name, by]),
);

test.each(turns)('the cursor and the arc of %s %d pass through every smaller turn', async (name, degrees) => {
  const trace = await traceProgram({ source: `${ASKEW}${name} ${degrees}` });
  for (const share of [0.125, 0.5, 0.875, 1]) {
    const { cursor } = (await runProgram({ source: `${ASKEW}${name} (${degrees * share})` })).scene;
    const shown = sceneAt(trace, 3 + share, { meshes: [], bounds: null }).cursor;
    expect([shown.forward, shown.up]).toEqual([near(cursor.forward), near(cursor.up)]);

    const { turn } = motionAt(trace, 3 + share);
    const points = arcPoints(turn).map((point) => point.applyQuaternion(arcOrientation(turn)));
    const swept = points.slice(1).reduce((sum, point, i) => sum + point.angleTo(points[i]), 0);
    expect((swept * 180) / Math.PI).toBeCloseTo(Math.abs(degrees) * share, 3);
    expect([...points.at(-1).normalize()]).toEqual(near(name === 'roll' ? cursor.up : cursor.forward));
  }
});

test('a huge turn has few laps, and ends where the cursor does', async () => {
  const trace = await traceProgram({ source: 'yaw 36000090' });
  const { turn } = motionAt(trace, 1);
  const points = arcPoints(turn);
  expect(points.length).toBeLessThan(400);
  expect([...points.at(-1).applyQuaternion(arcOrientation(turn)).normalize()]).toEqual(near([1, 0, 0]));
});

test('only a turn has an arc, each time that it is made', async () => {
  const trace = await traceProgram({ source: 'v = view\nyaw 360\nyaw 360\nmove 5\npitch 30\nlook v' });
  expect(trace.steps.map((_, step) => motionAt(trace, step).turn?.degrees ?? null)).toEqual([
    null,
    null,
    360,
    360,
    null,
    30,
    null,
  ]);
  expect(motionAt(trace, 6).earlierTurns.map(({ name }) => name)).toEqual(['yaw', 'pitch']);
});

test('a jump leaves no path but shows its way, and straightening takes the shortest turn', async () => {
  const trace = await traceProgram({
    source: 'place cube 10\nclimb\nyaw 270\njump 0, 4, 0\nstraighten\njumpto 1, 2, 3',
  });
  const halfway = (step) => sceneAt(trace, step - 0.5, { meshes: [], bounds: null });
  expect([1, 2, 4, 5, 6].map((step) => motionAt(trace, step - 0.5).jump)).toEqual([
    null,
    [near([0, 0, 0]), near([0, 0, 5])],
    [near([0, 0, 10]), near([-2, 0, 10])],
    null,
    [near([-4, 0, 10]), near([-1.5, 1, 6.5])],
  ]);
  expect([2, 4, 6].flatMap((step) => halfway(step).paths)).toEqual([]);
  expect([motionAt(trace, 5).turn, halfway(5).cursor.forward]).toEqual([
    null,
    near([-Math.SQRT1_2, Math.SQRT1_2, 0]),
  ]);
});

test('turns and jumps are put into words', async () => {
  const trace = await traceProgram({ source: 'push\nyaw 270\nyaw -90\npitch -45\nroll 10\nmove 5\npop' });
  const said = trace.steps.flatMap((_, step) => describeMotion(trace, step));
  expect(said.map((words) => words.replace(/\p{Cf}/gu, ''))).toEqual([
    'The cursor turns 270° to its right.',
    'The cursor turns 90° to its left.',
    'The cursor tips its nose 45° up.',
    'The cursor rolls 10° to its right.',
    'The cursor jumps to x 0, y 0, z 0.',
  ]);
});

test('a ride swings in behind the cursor, unless motion is reduced, and comes back', () => {
  const pose = { position: [5, 6, 7], forward: [1, 0, 0], up: [0, 0, 1] };
  const behind = { target: new Vector3(), direction: directions.front };
  const settle = (ride) => {
    for (let now = 16; ride.moving && now < 3000; now += 16) ride.advance(now);
    const { target, direction } = ride.carry(behind);
    return [ride.moving, [...target], [...direction]];
  };
  const [ride, still] = [new Ride(), new Ride()];
  ride.follow(pose, false, 0);
  still.follow(pose, true, 0);
  expect([ride.moving, still.moving]).toEqual([true, false]);
  expect(settle(ride)).toEqual([false, near([5, 6, 7]), near([-1, 0, 0])]);
  expect(settle(still)).toEqual([false, near([5, 6, 7]), near([0, -1, 0])]);
  ride.follow(null, false, 0);
  expect(settle(ride)).toEqual([false, near([0, 0, 0]), near([0, -1, 0])]);
});
