import type { Checkpoint, Survey } from '../../../engine/survey.js';
import type { Body, Node, Tree } from '../../../language/tree.js';
import { bodiesOf } from '../../../language/walk.js';

/** A statement that ran exactly once, so that editing it changes one moment of the run. */
export interface Passage {
  readonly node: Node;
  readonly before: Checkpoint;
  readonly after: Checkpoint;
}

export const isLoop = ({ kind }: Node) => kind === 'repeat' || kind === 'while' || kind === 'for';

/**
 * A run as a straight line of statements. The branch that an `if` took, and the body of a function that was called
 * once, stand in for their statements. A loop, or a call to a function that is called again, stays whole.
 */
export function sequenceOf(tree: Tree, { statements: surveyed, ending }: Survey): Passage[] {
  const definitions = tree.body.statements.filter((node) => node.kind === 'define');
  const ranOnce = ({ statements, oneLine }: Body) => {
    const witness = statements.find((node) => !isLoop(node) && node.kind !== 'define');
    return !oneLine && witness !== undefined && surveyed.get(witness.start)?.runs === 1;
  };
  const bodyOf = (node: Node) => {
    if (node.kind === 'if') return bodiesOf(node).find(ranOnce);
    const called = definitions.filter(({ name }) => node.kind === 'call' && name.name === node.callee.name);
    return called.length === 1 && ranOnce(called[0].body) ? called[0].body : undefined;
  };
  const flatten = ({ statements }: Body): Node[] =>
    statements.flatMap((node) => {
      if (!surveyed.has(node.start)) return [];
      const body = bodyOf(node);
      return body ? flatten(body) : [node];
    });
  return flatten(tree.body).map((node, index, nodes) => ({
    node,
    before: surveyed.get(node.start)!,
    after: index + 1 < nodes.length ? surveyed.get(nodes[index + 1].start)! : ending,
  }));
}
