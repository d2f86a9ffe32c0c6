import { GENERATOR } from './options.js';
import { joinVertices, type NamedPart } from './parts.js';
import { floatText, oneLine, TextWriter } from './text.js';

/** Colour follows each vertex. Faces must share vertices to be watertight, so two colours blend where they meet. */
export function writeObj(parts: readonly NamedPart[]): Uint8Array {
  const file = new TextWriter();
  file.line(`# ${GENERATOR}, mm`);
  let first = 1;
  for (const { name, meshes } of parts) {
    // A backslash would join the next line to this one, and # would start a comment.
    file.line(`o ${oneLine(name).replace(/[\s\\#]/g, '_')}`);
    for (const mesh of meshes) {
      const { vertices, numbers } = joinVertices(mesh);
      const triple = (values: Float32Array, vertex: number) =>
        Array.from(values.subarray(3 * vertex, 3 * vertex + 3), floatText).join(' ');
      for (const vertex of vertices)
        file.line(`v ${triple(mesh.positions, vertex)} ${triple(mesh.colors, vertex)}`);
      const corner = (index: number) => first + numbers[mesh.triangles[index]];
      for (let i = 0; i < mesh.triangles.length; i += 3)
        file.line(`f ${corner(i)} ${corner(i + 1)} ${corner(i + 2)}`);
      first += vertices.length;
    }
  }
  return file.toBytes();
}
