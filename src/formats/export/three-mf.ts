import { strToU8, zipSync } from 'fflate';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { findAssemblies, setEachOnBed } from './assemblies.js';
import { chooseFilaments, packedColour } from './filaments.js';
import { GENERATOR } from './options.js';
import { paintFaces } from './paint.js';
import { joinVertices } from './parts.js';
import { floatText, TextWriter, xmlText } from './text.js';

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const MODEL_PATH = '3D/3dmodel.model';
const PARTS_PATH = 'Metadata/Slic3r_PE_model.config';
const CONTENT_TYPES = `${XML}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
<Default Extension="config" ContentType="application/xml"/>
</Types>`;
const RELATIONSHIPS = `${XML}
<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="model" Target="/${MODEL_PATH}" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>`;
const NAMESPACES =
  'xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" ' +
  'xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02" ' +
  'xmlns:slic3rpe="http://schemas.slic3r.org/3mf/2017/06"';
const PALETTE_ID = 1;

/** One mesh in the file: a sheet, or the solids of parts that touch. */
interface ModelObject {
  readonly id: number;
  readonly meshes: readonly PartMesh[];
}

interface Colouring {
  /** For each vertex of each mesh, its colour's number in the palette. */
  readonly swatches: ReadonlyMap<PartMesh, Uint32Array>;
  readonly filaments: readonly Vec3[];
}

/**
 * Parts that touch share one mesh, because a slicer drops each object to the bed, and PrusaSlicer takes even an object's
 * components for objects. Colour is written twice: at each corner of each face, and as the paint that slicers print.
 */
export function write3mf(meshes: readonly PartMesh[], title: string, onBed = false): Uint8Array {
  const found = findAssemblies(meshes.filter(({ sheet }) => !sheet));
  const assemblies = onBed ? setEachOnBed(found) : found;
  const sheets = meshes.filter(({ sheet }) => sheet).map((sheet) => [sheet]);
  const objects = [...assemblies, ...sheets].map((own, index) => ({
    id: PALETTE_ID + 1 + index,
    meshes: own,
  }));
  // PrusaSlicer refuses a whole file whose build has a surface, so sheets are built only where there is no solid.
  const built = assemblies.length > 0 ? objects.slice(0, assemblies.length) : objects;
  const joined = objects.filter((object) => object.meshes.length > 1);
  return zipSync(
    {
      '[Content_Types].xml': strToU8(CONTENT_TYPES),
      '_rels/.rels': strToU8(RELATIONSHIPS),
      [MODEL_PATH]: writeModel(objects, built, title),
      ...(joined.length > 0 && { [PARTS_PATH]: writePartRanges(joined, title) }),
    },
    { level: 3 },
  );
}

const nameOf = (meshes: readonly PartMesh[], title: string) =>
  xmlText(meshes.map(({ part }) => part || title).join(' + '));

function writeModel(
  objects: readonly ModelObject[],
  built: readonly ModelObject[],
  title: string,
): Uint8Array {
  const all = objects.flatMap(({ meshes }) => meshes);
  const palette = new Map<number, number>();
  const swatches = new Map(all.map((mesh) => [mesh, swatchesOf(mesh, palette)]));
  const filaments = chooseFilaments(all.filter(({ sheet }) => !sheet));
  const file = new TextWriter();
  file.line(`${XML}\n<model unit="millimeter" ${NAMESPACES}>`);
  file.line(`<metadata name="Title">${xmlText(title)}</metadata>`);
  file.line(`<metadata name="Application">${GENERATOR}</metadata>`);
  file.line(`<resources>\n<m:colorgroup id="${PALETTE_ID}">`);
  for (const rgb of palette.keys())
    file.line(`<m:color color="#${rgb.toString(16).padStart(6, '0').toUpperCase()}"/>`);
  file.line('</m:colorgroup>');
  for (const { id, meshes } of objects) {
    const usual = swatches.get(meshes[0])![0];
    const type = meshes[0].sheet ? 'surface' : 'model';
    file.line(
      `<object id="${id}" type="${type}" name="${nameOf(meshes, title)}" pid="${PALETTE_ID}" pindex="${usual}">`,
    );
    writeMesh(file, meshes, { swatches, filaments }, usual);
    file.line('</object>');
  }
  file.line(
    `</resources>\n<build>${built.map(({ id }) => `<item objectid="${id}"/>`).join('')}</build>\n</model>`,
  );
  return file.toBytes();
}

/** Tells PrusaSlicer which faces of an object are which part. Other slicers ignore it, and unite the parts. */
function writePartRanges(objects: readonly ModelObject[], title: string): Uint8Array {
  const file = new TextWriter();
  file.line(`${XML}\n<config>`);
  for (const { id, meshes } of objects) {
    file.line(`<object id="${id}">\n<metadata type="object" key="name" value="${nameOf(meshes, title)}"/>`);
    let first = 0;
    for (const mesh of meshes) {
      const next = first + mesh.triangles.length / 3;
      file.line(`<volume firstid="${first}" lastid="${next - 1}">`);
      file.line(`<metadata type="volume" key="name" value="${nameOf([mesh], title)}"/>\n</volume>`);
      first = next;
    }
    file.line('</object>');
  }
  file.line('</config>');
  return file.toBytes();
}

/** For each vertex, its colour's number in the palette, which grows as it must. */
function swatchesOf({ colors }: PartMesh, palette: Map<number, number>): Uint32Array {
  return new Uint32Array(colors.length / 3).map((_, vertex) => {
    const rgb = packedColour(colors, vertex);
    if (!palette.has(rgb)) palette.set(rgb, palette.size);
    return palette.get(rgb)!;
  });
}

function writeMesh(
  file: TextWriter,
  meshes: readonly PartMesh[],
  { swatches, filaments }: Colouring,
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
    const codes = filaments.length > 1 && !mesh.sheet ? paintFaces(mesh, filaments) : null;
    for (let i = 0; i < mesh.triangles.length; i += 3) {
      const [a, b, c] = [mesh.triangles[i], mesh.triangles[i + 1], mesh.triangles[i + 2]];
      const plain = own[a] === usual && own[b] === usual && own[c] === usual;
      const colour = plain ? '' : ` pid="${PALETTE_ID}" p1="${own[a]}" p2="${own[b]}" p3="${own[c]}"`;
      const paint = codes ? ` slic3rpe:mmu_segmentation="${codes[i / 3]}" paint_color="${codes[i / 3]}"` : '';
      file.line(
        `<triangle v1="${first + numbers[a]}" v2="${first + numbers[b]}" v3="${first + numbers[c]}"${colour}${paint}/>`,
      );
    }
    first += vertices.length;
  });
  file.line('</triangles>\n</mesh>');
}
