/** Scrambles 32 bits so that neighbouring inputs give unrelated outputs. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** The golden ratio in 32 bits: stepping by it visits every state before it repeats. */
const STRIDE = 0x9e3779b9;

/** A SplitMix generator. It uses only integer arithmetic, so every engine gives the same numbers. */
export class Random {
  #state: number;

  constructor(seed: number) {
    const bits = new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, seed + 0);
    this.#state = scramble(scramble(bits.getUint32(0)) ^ bits.getUint32(4));
  }

  /** From 0 up to but not including 1, with all 53 bits random. */
  next(): number {
    return ((this.#bits() >>> 5) * 2 ** 26 + (this.#bits() >>> 6)) / 2 ** 53;
  }

  #bits(): number {
    return scramble((this.#state = (this.#state + STRIDE) | 0));
  }
}

/** Value noise, which unlike gradient noise is not 0 at whole coordinates, where a `for` loop samples it. */
export function noise(x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const along = (line: number) => blend(heightAt(column, line), heightAt(column + 1, line), x - column);
  return blend(along(row), along(row + 1), y - row);
}

function heightAt(column: number, row: number): number {
  return scramble(scramble(column + STRIDE) + row) / 2 ** 31 - 1;
}

/** Eases in and out, so that neither slope nor curvature jumps between cells. */
function blend(from: number, to: number, t: number): number {
  return from + (to - from) * t * t * t * (t * (6 * t - 15) + 10);
}
