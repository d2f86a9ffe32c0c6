import { boundsOf } from '../../geometry/math/bounds.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { GENERATOR } from './options.js';
import type { NamedPart } from './parts.js';
import { concatenate } from './text.js';

// three.js has an exporter, but it needs FileReader, which Node lacks, and would bring all of three to the worker.

const MAGIC = { file: 0x46546c67, json: 0x4e4f534a, binary: 0x004e4942 };
const VERTICES = { componentType: 5126, type: 'VEC3', target: 34962, width: 3 };
const INDICES = { componentType: 5125, type: 'SCALAR', target: 34963, width: 1 };
const METRES_IN_MILLIMETRE = 0.001;
/** A quarter turn about x that takes z to y, as a quaternion. */
const Z_UP_TO_Y_UP = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];

/** glTF counts in metres with y up, so the root node scales and turns the model. Without normals, faces are shaded flat. */
export function writeGlb(parts: readonly NamedPart[], title: string): Uint8Array {
  const chunks: Uint8Array[] = [];
  const bufferViews: object[] = [];
  const accessors: object[] = [];
  let byteLength = 0;
  const store = (
    data: Float32Array | Uint32Array,
    { target, width, ...kind }: typeof VERTICES,
    extra = {},
  ) => {
    chunks.push(bytesOf(data));
    bufferViews.push({ buffer: 0, byteOffset: byteLength, byteLength: data.byteLength, target });
    byteLength += data.byteLength;
    return (
      accessors.push({ bufferView: accessors.length, count: data.length / width, ...kind, ...extra }) - 1
    );
  };
  const primitiveOf = ({ positions, colors, triangles, sheet }: PartMesh) => ({
    attributes: {
      POSITION: store(positions, VERTICES, { ...boundsOf([positions]) }),
      COLOR_0: store(colors.map(toLinear), VERTICES),
    },
    indices: store(triangles, INDICES),
    material: sheet ? 1 : 0,
  });
  const meshes = parts.map(({ name, meshes: own }) => ({ name, primitives: own.map(primitiveOf) }));
  const root = {
    name: title,
    rotation: Z_UP_TO_Y_UP,
    scale: Array(3).fill(METRES_IN_MILLIMETRE),
    children: parts.map((_, index) => index + 1),
  };
  const description = {
    asset: { version: '2.0', generator: GENERATOR },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [root, ...parts.map(({ name }, mesh) => ({ name, mesh }))],
    materials: [false, true].map((doubleSided) => ({
      pbrMetallicRoughness: { metallicFactor: 0, roughnessFactor: 0.6 },
      doubleSided,
    })),
    meshes,
    accessors,
    bufferViews,
    buffers: [{ byteLength }],
  };
  const bare = new TextEncoder().encode(JSON.stringify(description));
  const json = concatenate([bare, new TextEncoder().encode(' '.repeat(-bare.length & 3))]);
  return concatenate([
    bytesOf(Uint32Array.of(MAGIC.file, 2, 28 + json.length + byteLength, json.length, MAGIC.json)),
    json,
    bytesOf(Uint32Array.of(byteLength, MAGIC.binary)),
    ...chunks,
  ]);
}

function bytesOf(data: Float32Array | Uint32Array): Uint8Array {
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

function toLinear(sRgb: number): number {
  return sRgb <= 0.04045 ? sRgb / 12.92 : ((sRgb + 0.055) / 1.055) ** 2.4;
}
