import { builtinsByName } from '../../../builtins/catalogue.js';
import type { Survey } from '../../../engine/survey.js';
import { distance, dot, mix, type Vec3 } from '../../../geometry/math/vector.js';
import type { TextEdit } from '../../../language/fix.js';
import type { Span } from '../../../language/source.js';
import type { Node, Tree } from '../../../language/tree.js';
import { walk } from '../../../language/walk.js';
import { roundTo } from '../snapping/rounding.js';
import { axesOf, cursorAxes, displacement, moved, UNIT_AXES, type Movable } from './movable.js';
import { addToNumbers, computedAmong } from './numbers.js';
import { isLoop, type Passage } from './sequence.js';
import { callText, insertAfter, insertBefore, isBuiltin, isCallTo } from './writing.js';

/** These neither read nor change where the cursor is. */
const STAYING = [
  ...['yaw', 'pitch', 'roll', 'straighten', 'look'],
  ...['add', 'subtract', 'part', 'print'],
  ...['translate', 'rotate', 'scale', 'identity'],
];
/** What the numbers of a jump that takes a drag back are rounded to. They are whole unless the cursor is tilted. */
const FINEST = 0.001;

const calls = (tree: Tree, node: Node, ...names: string[]): node is Node & { kind: 'call' } =>
  isCallTo(node, ...names) && isBuiltin(tree, node.callee.name);

/** Whether an expression's solid stands at the cursor, and so goes wherever that does. */
export function standsAtCursor(tree: Tree, node: Node): boolean {
  if (node.kind === 'group') return standsAtCursor(tree, node.inner);
  if (node.kind === 'binary') return standsAtCursor(tree, node.left) && standsAtCursor(tree, node.right);
  if (node.kind !== 'call' || node.args.length === 0) return false;
  const { name } = node.callee;
  const isShape = builtinsByName
    .get(name)
    ?.forms.some(({ category, gives }) => category === 'shapes' && gives === 'solid');
  if (name === 'hull') return standsAtCursor(tree, node.args[0].value);
  return (isShape || name === 'place' || name === 'drill') && isBuiltin(tree, name);
}

/** Whether the nodes only compute with numbers, so that none of them can depend on the cursor. */
function isArithmetic(nodes: readonly Node[]): boolean {
  let plain = true;
  walk(nodes, (node) => {
    if (node.kind !== 'call') return;
    plain &&=
      builtinsByName.get(node.callee.name)?.forms.every(({ category }) => category === 'maths') ?? false;
  });
  return plain;
}

function staysPut(tree: Tree, { node, before, after }: Passage): boolean {
  if (calls(tree, node, 'cutflat', 'cutbase')) return true;
  if (after.solids > before.solids) return false;
  if (calls(tree, node, ...STAYING)) return isArithmetic(node.args.map(({ value }) => value));
  return node.kind === 'assign' && isArithmetic([node.value]);
}

/**
 * The statement at which the cursor must return to its old course, so that later shapes stay where they are.
 * Shapes that `climb` stacks on the dragged one come before it. There is none if the cursor gets back by itself.
 */
function rejoining(tree: Tree, later: readonly Passage[]): Passage | undefined {
  const lastShape = later.findLastIndex(
    (each) => each.after.solids > each.before.solids && !staysPut(tree, each),
  );
  let climbed = false;
  for (const passage of later.slice(0, lastShape + 1)) {
    const { node, before, after } = passage;
    if (calls(tree, node, 'pop')) return undefined;
    if (calls(tree, node, 'jumpto', 'moveto') && isArithmetic(node.args.map(({ value }) => value)))
      return undefined;
    if (calls(tree, node, 'climb')) climbed = true;
    else if (climbed && after.solids > before.solids && standsAtCursor(tree, node)) climbed = false;
    else if (!staysPut(tree, passage) && !(climbed && calls(tree, node, 'jump'))) return passage;
  }
  return undefined;
}

/** Takes a displacement back, in the statement itself if that is a jump with typed numbers, or else above it. */
function jumpBack(tree: Tree, { node, before }: Passage, offset: Vec3): TextEdit[] {
  const amounts = cursorAxes(before).map((axis) => roundTo(-dot(offset, axis), FINEST));
  if (calls(tree, node, 'jump') && !computedAmong(node, amounts)) return addToNumbers(tree, node, amounts);
  return [insertBefore(tree, node, callText(tree, 'jump', ...amounts))];
}

export function statementAt(tree: Tree, span: Span): Node | undefined {
  let found: Node | undefined;
  walk(tree.body.statements, (node) => {
    if (node.start === span.start && node.end === span.end) found ??= node;
    return node.start <= span.start && span.end <= node.end;
  });
  return found;
}

/**
 * How to drag one of a run's solids; null if it does not stand at the cursor. It moves alone, but for what `climb`
 * stacks on it, and whatever else its statement makes. The move that led to it is edited if no other shape shares
 * that; otherwise a `jump` is added above it.
 */
export function movableShape(
  tree: Tree,
  survey: Survey,
  sequence: readonly Passage[],
  index: number,
): Movable | null {
  const solid = survey.solids[index];
  const at = sequence.findIndex(({ after }) => after.solids > index);
  const maker = statementAt(tree, solid.statement);
  if (at < 0 || ![sequence[at].node, maker].some((node) => node && standsAtCursor(tree, node))) return null;
  const { node, before } = sequence[at];
  const drilled = isCallTo(maker, 'drill');
  const origin = solid.bounds && !drilled ? mix(solid.bounds.min, solid.bounds.max, 0.5) : solid.cursor;

  const movedWithin = distance(solid.cursor, before.cursor.position) > 0;
  if (movedWithin || isLoop(node)) {
    const culprit = (movedWithin && solid.lastMove) || node;
    const moveBy = () => moved(tree, [], node);
    return {
      origin,
      axes: UNIT_AXES,
      relative: false,
      computed: [culprit, culprit, culprit],
      repeated: true,
      moveBy,
    };
  }

  const lead = sequence.slice(0, at).findLast((passage) => !staysPut(tree, passage));
  const move = lead && calls(tree, lead.node, 'jump', 'jumpto', 'moveto', 'move') ? lead.node : undefined;
  // A `move` has a number for the forward axis alone.
  const straight = move?.callee.name === 'move';
  const numbersFor = (amounts: Vec3) => (straight ? [amounts[1]] : amounts);
  const frame = move ? lead!.before : before;
  const axes = move && !straight ? axesOf(move, frame) : cursorAxes(frame);
  const rejoin = rejoining(tree, sequence.slice(at + 1));

  const editsFor = (amounts: Vec3): TextEdit[] => {
    if (amounts.every((amount) => amount === 0)) return [];
    const edits = move ? addToNumbers(tree, move, numbersFor(amounts)) : [];
    if (!move) edits.push(insertBefore(tree, node, callText(tree, 'jump', ...amounts)));
    else if (straight && (amounts[0] || amounts[2]))
      edits.push(insertAfter(tree, move, [callText(tree, 'jump', amounts[0], 0, amounts[2])]));
    return rejoin ? [...edits, ...jumpBack(tree, rejoin, displacement(axes, amounts))] : edits;
  };
  return {
    origin,
    axes,
    relative: !isCallTo(move, 'jumpto', 'moveto'),
    computed: UNIT_AXES.map((unit) => move && computedAmong(move, numbersFor(unit))),
    moveBy: (amounts) => moved(tree, editsFor(amounts), node),
  };
}
