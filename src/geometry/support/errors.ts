/** Why something could not be made. Each is worded in src/builtins/spatial/messages.ts. */
export type Fault =
  | { readonly kind: 'limit-vertices' | 'limit-triangles' | 'limit-distance'; readonly most: number }
  | {
      readonly kind: 'limit-pushes' | 'limit-corners' | 'limit-samples' | 'limit-crossings';
      readonly most: number;
    }
  | { readonly kind: 'too-few-sides'; readonly sides: number }
  | { readonly kind: 'negative-radius'; readonly radius: number }
  | { readonly kind: 'no-wall'; readonly inner: number; readonly outer: number }
  | { readonly kind: 'too-few-corners' | 'too-few-outlines'; readonly count: number }
  | { readonly kind: 'wrong-count'; readonly width: number; readonly height: number; readonly count: number }
  | { readonly kind: 'no-such-vertex'; readonly index: number; readonly count: number }
  | { readonly kind: 'not-positive'; readonly name: string; readonly value: number }
  | { readonly kind: PlainFault };

type PlainFault =
  | 'pop-without-push'
  | 'zero-axis'
  | 'flattened'
  | 'too-tangled'
  | 'no-inside'
  | 'not-flat'
  | 'needs-flat'
  | 'on-mirror-line'
  | 'axis-in-outline'
  | 'axis-square-to-outline'
  | 'no-thickness'
  | 'narrow-grid'
  | 'open-operand'
  | 'shrunk-away'
  // With these four there is simply nothing to make, and the program may carry on.
  | 'one-place'
  | 'zero-radius'
  | 'zero-amount'
  | 'weak-field';

export class GeometryError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.kind);
  }
}

export function refuse(fault: Fault): never {
  throw new GeometryError(fault);
}
