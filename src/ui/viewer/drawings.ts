import { BufferAttribute, InstancedBufferGeometry, Mesh, type Material } from 'three';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { WalkedPath } from '../../geometry/world.js';
import type { Overlay } from '../state/workbench.js';
import { dots, geometryOf, inFront, polylines, segments, surface, type Drawable } from './layer.js';
import type { Looks } from './looks.js';
import { HALO_COPIES } from './shaders.js';

/** The outline draws its triangles several times over, so a larger selection is tinted more strongly instead. */
const MOST_HALO_TRIANGLES = 12_000;

export function drawMeshes(meshes: readonly PartMesh[], looks: Looks, wireframe = false): Drawable[] {
  return meshes.map((mesh) => surface(mesh, wireframe ? looks.wire : mesh.sheet ? looks.sheet : looks.solid));
}

export function drawPaths(paths: readonly WalkedPath[], looks: Looks, { vertices = true } = {}): Drawable[] {
  const withRole = (role: WalkedPath['role']) =>
    paths.filter((path) => path.role === role).map((path) => path.positions);
  const lines = (['guide', 'line', 'loose'] as const).flatMap((role) =>
    polylines(withRole(role), looks.strokes[role]),
  );
  if (!vertices) return lines;
  return [
    ...lines,
    ...(['line', 'loose'] as const).flatMap((role) => dots(withRole(role), looks.dots[role])),
  ];
}

export function drawOverlays(overlays: readonly Overlay[], looks: Looks): Drawable[] {
  const surfaces = overlays.flatMap(({ role, meshes }) =>
    meshes.map((mesh) => surface(mesh, looks.overlays[role])),
  );
  // What is extra lies inside the model, and what is missing may lie behind it.
  if (surfaces.length > 0 && overlays[0].role !== 'ghost') inFront(surfaces[0]);
  return [...surfaces, ...overlays.flatMap(({ role, paths = [] }) => polylines(paths, looks.strokes[role]))];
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

function glowingSurfaces(meshes: readonly PartMesh[], chosen: Uint8Array, looks: Looks): Drawable[] {
  const pieces = meshes
    .map((mesh) => ({ positions: mesh.positions, triangles: chosenTriangles(mesh, chosen) }))
    .filter(({ triangles }) => triangles.length > 0);
  const pass = (material: Material, copies = 1) =>
    pieces.map(({ positions, triangles }) => {
      const geometry = Object.assign(new InstancedBufferGeometry(), { instanceCount: copies });
      geometryOf(positions, geometry).setIndex(new BufferAttribute(triangles, 1));
      return new Mesh(geometry, material);
    });
  const count = pieces.reduce((sum, { triangles }) => sum + triangles.length / 3, 0);
  return count > MOST_HALO_TRIANGLES
    ? pass(looks.strongGlow)
    : [...pass(looks.glow), ...pass(looks.halo, HALO_COPIES)];
}

function glowingSteps(paths: readonly WalkedPath[], chosen: Uint8Array, looks: Looks): Drawable[] {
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
    ...segments(new Float32Array(ends), looks.strokes.glow),
    ...dots([new Float32Array(vertices)], looks.dots.glow),
  ];
}

/** Lights up what the chosen sites made, and the steps that they walked, even inside a solid. */
export function drawGlow(
  { meshes, paths }: { readonly meshes: readonly PartMesh[]; readonly paths: readonly WalkedPath[] },
  chosen: Uint8Array,
  looks: Looks,
): Drawable[] {
  if (!chosen.includes(1)) return [];
  const surfaces = glowingSurfaces(meshes, chosen, looks);
  // Once a solid glows, the path that it was built on would only clutter it.
  const walked = surfaces.length > 0 ? paths.filter((path) => path.role !== 'used') : paths;
  return [...surfaces, ...glowingSteps(walked, chosen, looks)];
}
