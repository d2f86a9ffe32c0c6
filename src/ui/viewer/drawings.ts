import { BufferAttribute, InstancedBufferGeometry, Mesh, type Material } from 'three';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { WalkedPath } from '../../geometry/world.js';
import type { Overlay } from '../state/workbench.js';
import { dots, geometryOf, inFront, polylines, segments, surface, type Drawable } from './layer.js';
import type { Materials } from './materials.js';
import { HALO_COPIES } from './shaders.js';

/** The outline draws its triangles several times over, so a larger selection is tinted more strongly instead. */
const MOST_HALO_TRIANGLES = 12_000;

export function drawMeshes(meshes: readonly PartMesh[], materials: Materials, wireframe = false): Drawable[] {
  return meshes.map((mesh) =>
    surface(mesh, wireframe ? materials.wire : mesh.sheet ? materials.sheet : materials.solid),
  );
}

export function drawPaths(
  paths: readonly WalkedPath[],
  materials: Materials,
  { vertices = true } = {},
): Drawable[] {
  const withRole = (role: WalkedPath['role']) =>
    paths.filter((path) => path.role === role).map((path) => path.positions);
  const lines = (['guide', 'line', 'loose'] as const).flatMap((role) =>
    polylines(withRole(role), materials.strokes[role]),
  );
  if (!vertices) return lines;
  return [
    ...lines,
    ...(['line', 'loose'] as const).flatMap((role) => dots(withRole(role), materials.dots[role])),
  ];
}

export function drawOverlays(overlays: readonly Overlay[], materials: Materials): Drawable[] {
  const surfaces = overlays.flatMap(({ role, meshes }) =>
    meshes.map((mesh) => surface(mesh, materials.overlays[role])),
  );
  // What is extra lies inside the model, and what is missing may lie behind it.
  if (surfaces.length > 0 && overlays[0].role !== 'ghost') inFront(surfaces[0]);
  return [
    ...surfaces,
    ...overlays.flatMap(({ role, paths = [] }) => polylines(paths, materials.strokes[role])),
  ];
}

function chosenTriangles({ sites, triangles }: PartMesh, chosen: Uint8Array): Uint32Array {
  let count = 0;
  for (const site of sites) if (chosen[site]) count++;
  const kept = new Uint32Array(count * 3);
  for (let face = 0, filled = 0; filled < kept.length; face++) {
    if (!chosen[sites[face]]) continue;
    for (let corner = 0; corner < 3; corner++) kept[filled++] = triangles[face * 3 + corner];
  }
  return kept;
}

function glowingSurfaces(meshes: readonly PartMesh[], chosen: Uint8Array, materials: Materials): Drawable[] {
  const selected = meshes
    .map((mesh) => ({ positions: mesh.positions, triangles: chosenTriangles(mesh, chosen) }))
    .filter(({ triangles }) => triangles.length > 0);
  const pass = (material: Material, copies = 1) =>
    selected.map(({ positions, triangles }) => {
      const geometry = Object.assign(new InstancedBufferGeometry(), { instanceCount: copies });
      geometryOf(positions, geometry).setIndex(new BufferAttribute(triangles, 1));
      return new Mesh(geometry, material);
    });
  const count = selected.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);
  return count > MOST_HALO_TRIANGLES
    ? pass(materials.strongGlow)
    : [...pass(materials.glow), ...pass(materials.halo, HALO_COPIES)];
}

function glowingSteps(paths: readonly WalkedPath[], chosen: Uint8Array, materials: Materials): Drawable[] {
  const ends: number[] = [];
  const vertices: number[] = [];
  for (const { positions, sites } of paths) {
    sites.forEach((site, vertex) => {
      if (!chosen[site]) return;
      const at = vertex * 3;
      vertices.push(positions[at], positions[at + 1], positions[at + 2]);
      if (vertex > 0) for (let i = at - 3; i < at + 3; i++) ends.push(positions[i]);
    });
  }
  return [
    ...segments(new Float32Array(ends), materials.strokes.glow),
    ...dots([new Float32Array(vertices)], materials.dots.glow),
  ];
}

/** Lights up what the chosen sites made, and the steps that they walked, even inside a solid. */
export function drawGlow(
  { meshes, paths }: { readonly meshes: readonly PartMesh[]; readonly paths: readonly WalkedPath[] },
  chosen: Uint8Array,
  materials: Materials,
): Drawable[] {
  if (!chosen.includes(1)) return [];
  const surfaces = glowingSurfaces(meshes, chosen, materials);
  // Once a solid glows, the path that it was built on would only clutter it.
  const walked = surfaces.length > 0 ? paths.filter((path) => path.role !== 'used') : paths;
  return [...surfaces, ...glowingSteps(walked, chosen, materials)];
}
