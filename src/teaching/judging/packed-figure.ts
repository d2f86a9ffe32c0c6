import { deflateSync, inflateSync } from 'fflate';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { Figure } from '../checks/declaration/evidence.js';

const VERSION = 1;
const MOST_WORDS = 6_000_000;
const WORD_BYTES = 4;

/** Puts the first bytes of all the words together, then the second bytes, and so on: they deflate far better. */
function transpose(bytes: Uint8Array, columns: number): Uint8Array {
  const rows = bytes.length / columns;
  return bytes.map((_, index) => bytes[(index % rows) * columns + Math.floor(index / rows)]);
}

/** `VERSION.WORDS.BASE64` of: the number of meshes, then each array after its length. */
export function packFigure({ meshes, paths }: Figure): string {
  const arrays = [...meshes.flatMap((mesh) => [mesh.positions, mesh.colors, mesh.triangles]), ...paths];
  const words = new Uint32Array(arrays.reduce((sum, array) => sum + array.length + 1, 1));
  words[0] = meshes.length;
  let offset = 1;
  for (const array of arrays) {
    words[offset++] = array.length;
    words.set(new Uint32Array(array.buffer, array.byteOffset, array.length), offset);
    offset += array.length;
  }
  const packed = deflateSync(transpose(new Uint8Array(words.buffer), WORD_BYTES), { level: 9 });
  return `${VERSION}.${words.length}.${btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''))}`;
}

function unpackWords(text: string): Uint32Array | undefined {
  const [version, count, data] = text.split('.', 3);
  if (Number(version) !== VERSION || !(Number(count) >= 1 && Number(count) <= MOST_WORDS)) return undefined;
  try {
    const out = new Uint8Array(Number(count) * WORD_BYTES);
    const bytes = inflateSync(
      Uint8Array.from(atob(data), (character) => character.charCodeAt(0)),
      { out },
    );
    return bytes.length === out.length ? new Uint32Array(transpose(bytes, Number(count)).buffer) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives nothing for damaged text. */
export function unpackFigure(text: string): Figure | undefined {
  const words = unpackWords(text);
  if (!words) return undefined;
  const arrays: Uint32Array[] = [];
  for (let offset = 1; offset < words.length; offset += words[offset] + 1) {
    if (words[offset] === 0 || words[offset] % 3 !== 0 || offset + words[offset] >= words.length)
      return undefined;
    arrays.push(words.slice(offset + 1, offset + 1 + words[offset]));
  }
  if (words[0] * 3 > arrays.length) return undefined;
  const reals = (array: Uint32Array) => new Float32Array(array.buffer);
  const meshes = Array.from({ length: words[0] }, (_, index): PartMesh => {
    const [positions, colors, triangles] = arrays.slice(index * 3, index * 3 + 3);
    const sites = new Uint32Array(triangles.length / 3);
    return { part: '', sheet: false, positions: reals(positions), colors: reals(colors), triangles, sites };
  });
  const paths = arrays.slice(meshes.length * 3).map(reals);
  const whole = ({ positions, colors, triangles }: PartMesh) =>
    colors.length === positions.length && triangles.every((vertex) => vertex < positions.length / 3);
  const finite = [...meshes.map((mesh) => mesh.positions), ...paths].every((array) =>
    array.every(Number.isFinite),
  );
  return finite && meshes.every(whole) ? { meshes, paths } : undefined;
}
