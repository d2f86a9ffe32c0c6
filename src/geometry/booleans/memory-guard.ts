import { message } from '../../messages/message.js';
import { currentBudget, OverBudget } from '../support/budget.js';

const PAGE_BYTES = 65_536;

/**
 * Runs synchronous work in Manifold, with its heap held to the budget, and gives a message if it runs out of memory.
 *
 * An estimate cannot foresee every boolean: two combs that cross make the square of their teeth. Manifold has no limit
 * of its own and keeps its heap private, so the limit is put on the way that any wasm heap grows. A failed allocation
 * ends in a trap that leaves Manifold unusable, and `onTrap` is then called.
 */
export function guardMemory<Result>(work: () => Result, onTrap: () => void): Result {
  const budget = currentBudget();
  const { prototype } = WebAssembly.Memory;
  const original = Object.getOwnPropertyDescriptor(prototype, 'grow')!;
  const grow = original.value as typeof prototype.grow;
  let refused = false;
  prototype.grow = function (pages) {
    refused = this.buffer.byteLength + pages * PAGE_BYTES > budget.bytes;
    if (refused) throw new RangeError('The heap is at its limit.');
    return grow.call(this, pages);
  };
  try {
    return work();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    onTrap();
    if (refused) budget.refuseMemory();
    throw new OverBudget(message('out-of-memory'));
  } finally {
    Object.defineProperty(prototype, 'grow', original);
  }
}
