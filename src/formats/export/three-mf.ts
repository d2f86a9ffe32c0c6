import { strToU8, zipSync } from 'fflate';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { GENERATOR } from './options.js';
import { joinVertices, type NamedPart } from './parts.js';
import { floatText, TextWriter, xmlText } from './text.js';

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const MODEL_PATH = '3D/3dmodel.model';
const CONTENT_TYPES = `${XML}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>`;
const RELATIONSHIPS = `${XML}
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="model" Target="/${MODEL_PATH}" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>`;
const NAMESPACES =
  'xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" ' +
  'xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02"';
const PALETTE_ID = 1;

/** One object for each part, with a colour at each corner of each face. */
export function write3mf(parts: readonly NamedPart[], title: string): Uint8Array {
  const palette = new Map<number, number>();
  const swatches = new Map(
    parts.flatMap(({ meshes }) => meshes.map((mesh) => [mesh, swatchesOf(mesh, palette)])),
  );
  const file = new TextWriter();
  file.line(`${XML}\n<model unit="millimeter" ${NAMESPACES}>`);
  file.line(`<metadata name="Title">${xmlText(title)}</metadata>`);
  file.line(`<metadata name="Application">${GENERATOR}</metadata>`);
  file.line(`<resources>\n<m:colorgroup id="${PALETTE_ID}">`);
  for (const rgb of palette.keys())
    file.line(`<m:color color="#${rgb.toString(16).padStart(6, '0').toUpperCase()}"/>`);
  file.line('</m:colorgroup>');
  const ids = parts.map((part, index) => {
    const id = PALETTE_ID + 1 + index;
    const usual = swatches.get(part.meshes[0])![0];
    file.line(
      `<object id="${id}" type="model" name="${xmlText(part.name)}" pid="${PALETTE_ID}" pindex="${usual}">`,
    );
    writeMesh(file, part.meshes, swatches, usual);
    file.line('</object>');
    return id;
  });
  file.line(`</resources>\n<build>${ids.map((id) => `<item objectid="${id}"/>`).join('')}</build>\n</model>`);
  return zipSync(
    {
      '[Content_Types].xml': strToU8(CONTENT_TYPES),
      '_rels/.rels': strToU8(RELATIONSHIPS),
      [MODEL_PATH]: file.toBytes(),
    },
    { level: 3 },
  );
}

/** For each vertex, its colour's number in the palette, which grows as it must. */
function swatchesOf({ colors }: PartMesh, palette: Map<number, number>): Uint32Array {
  return new Uint32Array(colors.length / 3).map((_, vertex) => {
    let rgb = 0;
    for (let channel = 0; channel < 3; channel++)
      rgb = (rgb << 8) | Math.round(255 * colors[3 * vertex + channel]);
    if (!palette.has(rgb)) palette.set(rgb, palette.size);
    return palette.get(rgb)!;
  });
}

function writeMesh(
  file: TextWriter,
  meshes: readonly PartMesh[],
  swatches: Map<PartMesh, Uint32Array>,
  usual: number,
): void {
  const joined = meshes.map(joinVertices);
  file.line('<mesh>\n<vertices>');
  meshes.forEach(({ positions }, index) => {
    for (const vertex of joined[index].vertices) {
      const [x, y, z] = Array.from(positions.subarray(3 * vertex, 3 * vertex + 3), floatText);
      file.line(`<vertex x="${x}" y="${y}" z="${z}"/>`);
    }
  });
  file.line('</vertices>\n<triangles>');
  let first = 0;
  meshes.forEach((mesh, index) => {
    const { vertices, numbers } = joined[index];
    const own = swatches.get(mesh)!;
    for (let i = 0; i < mesh.triangles.length; i += 3) {
      const [a, b, c] = [mesh.triangles[i], mesh.triangles[i + 1], mesh.triangles[i + 2]];
      const plain = own[a] === usual && own[b] === usual && own[c] === usual;
      const colour = plain ? '' : ` pid="${PALETTE_ID}" p1="${own[a]}" p2="${own[b]}" p3="${own[c]}"`;
      file.line(
        `<triangle v1="${first + numbers[a]}" v2="${first + numbers[b]}" v3="${first + numbers[c]}"${colour}/>`,
      );
    }
    first += vertices.length;
  });
  file.line('</triangles>\n</mesh>');
}
