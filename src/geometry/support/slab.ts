const SLAB_BYTES = 1 << 16;

let slab = new ArrayBuffer(0);
let used = 0;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): T;
}

/**
 * A typed array of zeros. Small ones share a buffer, because thousands of little buffers take longer to collect
 * than to fill. So the arrays of a mesh or a path must be copied, never transferred.
 */
export function allocate<T>(Type: ArrayType<T>, length: number): T {
  const bytes = 8 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8);
  if (bytes > SLAB_BYTES / 8) return new Type(new ArrayBuffer(bytes), 0, length);
  if (used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  used += bytes;
  return new Type(slab, used - bytes, length);
}
