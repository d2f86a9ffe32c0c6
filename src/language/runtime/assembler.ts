import type { Node } from '../tree.js';
import type { Action } from './execute.js';
import { Op } from './routine.js';

/** Collects the instructions of one routine. */
export class Assembler {
  readonly code: number[] = [];
  readonly nodes: Node[] = [];
  readonly details: unknown[] = [];

  get here(): number {
    return this.code.length;
  }

  emit(node: Node, operation: number, operand = 0, detail: unknown = null): void {
    this.code.push((operand << 8) | operation);
    this.nodes.push(node);
    this.details.push(detail);
  }

  act(node: Node, action: Action): void {
    this.emit(node, Op.act, 0, action);
  }

  /** Pushes a value; undefined stands for a hole among arguments. */
  constant(node: Node, value: unknown): void {
    this.emit(node, Op.constant);
    this.details[this.here - 1] = value;
  }

  /** Emits a jump forwards. Call what it gives on reaching the place to land. */
  jump(node: Node, operation: number, detail: unknown = null): () => void {
    const at = this.here;
    this.emit(node, operation, 0, detail);
    return () => {
      this.code[at] |= this.here << 8;
    };
  }
}
