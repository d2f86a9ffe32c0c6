import { everyNode, rootsOf, valuesOf, type BlockNode, type Board } from '../model/block-node.js';
import { functionsAround, nameOf, parametersOf } from './names.js';

/** Renames every use of a name, except inside a function whose own parameter hides it. */
export function renameUses(roots: readonly BlockNode[], from: string, to: string): void {
  const hides = (node: BlockNode) => node.type === 'define' && parametersOf(node).includes(from);
  for (const node of everyNode(roots, (each) => !hides(each))) {
    if (nameOf(node) !== from || node.type === 'define' || node.type === 'import') continue;
    if (node.type === 'call') node.shape.name = to;
    else node.fields.NAME = to;
  }
}

/** Renames the variable that a block uses. A parameter's uses then follow it, in its own function alone. */
export function renameVariable(board: Board, id: string, from: string, to: string): void {
  const owner = functionsAround(board, id).findLast((around) => parametersOf(around).includes(from));
  if (owner) valuesOf(owner)[parametersOf(owner).indexOf(from)].fields.NAME = to;
  else renameUses(rootsOf(board), from, to);
}
