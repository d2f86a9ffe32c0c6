import type { Body, Node } from './tree.js';

/** The bodies that belong directly to a node, in source order. */
export function bodiesOf(node: Node): Body[] {
  switch (node.kind) {
    case 'if':
      return present([...node.branches.map((branch) => branch.body), node.otherwise]);
    case 'repeat':
      return present([node.body, node.around]);
    case 'while':
    case 'for':
    case 'define':
      return [node.body];
    default:
      return [];
  }
}

/** The nodes directly inside a node, statements of its bodies included, in source order. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'call':
      return node.args.map((argument) => argument.value);
    case 'array':
      return node.items;
    case 'fill':
      return present([...node.sizes, node.value]);
    case 'group':
    case 'absolute':
      return [node.inner];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'index':
      return [node.target, node.index];
    case 'slice':
      return [node.target, node.from, node.to];
    case 'length':
      return [node.target];
    case 'assign':
      return [node.target, node.value];
    case 'choice':
      return present([node.condition, node.whenTrue, node.whenFalse]);
    case 'if':
      return [
        ...node.branches.flatMap((branch) => [branch.condition, ...branch.body.statements]),
        ...(node.otherwise?.statements ?? []),
      ];
    case 'repeat':
      return [node.count, ...node.body.statements, ...(node.around?.statements ?? [])];
    case 'while':
      return [node.condition, ...node.body.statements];
    case 'for':
      return present([node.from, node.second, node.limit, node.step, ...node.body.statements]);
    case 'define':
      return present([...node.parameters.map((parameter) => parameter.default), ...node.body.statements]);
    case 'return':
      return present([node.value]);
    case 'import':
      return [node.library];
    default:
      return [];
  }
}

/** Visits the nodes and all inside them, in source order, without recursion. Giving `false` skips a node's children. */
export function walk(nodes: readonly Node[], visit: (node: Node) => boolean | void): void {
  const waiting = nodes.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visit(node) === false) continue;
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) waiting.push(children[i]);
  }
}

function present<T>(items: readonly (T | null)[]): T[] {
  return items.filter((item) => item !== null);
}
