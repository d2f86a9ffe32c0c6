import { BufferAttribute, InstancedBufferGeometry, LineSegments, type Material } from 'three';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { WalkedPath } from '../../geometry/world.js';
import type { Overlay } from '../state/workbench.js';
import { creasesOf } from './creases.js';
import type { Insides } from './insides.js';
import { dots, geometryOf, inFront, polylines, surface, type Drawable } from './layer.js';
import type { Materials } from './materials.js';
import { triangleCount } from './subsets.js';

const MOST_CREASED_TRIANGLES = 300_000;
const MOST_CREASES = 40_000;

export function drawMeshes(meshes: readonly PartMesh[], materials: Materials, wireframe = false): Drawable[] {
  return meshes.map((mesh) =>
    surface(mesh, wireframe ? materials.wire : mesh.sheet ? materials.sheet : materials.solid),
  );
}

/** Glass is not sorted by depth. What is inside is drawn first, far side before near, which is nearly always right. */
export function drawInsides({ outer, carved, buried }: Insides, { glass }: Materials): Drawable[] {
  const pass = (meshes: readonly PartMesh[], material: Material) =>
    meshes.map((mesh) => surface(mesh, material));
  // The walls of a hole face inwards, so it is their fronts that are on its far side.
  return [
    ...pass(carved, glass.front),
    ...pass([...buried, ...carved], glass.back),
    ...pass(buried, glass.front),
    ...pass(outer, glass.outer),
  ];
}

export function drawCreases(meshes: readonly PartMesh[], materials: Materials): Drawable[] {
  if (triangleCount(meshes) > MOST_CREASED_TRIANGLES) return [];
  if (meshes.reduce((sum, mesh) => sum + creasesOf(mesh).ends.length / 2, 0) > MOST_CREASES) return [];
  return meshes.flatMap((mesh) => {
    const { ends, spacing } = creasesOf(mesh);
    if (ends.length === 0) return [];
    const geometry = new InstancedBufferGeometry();
    geometryOf(mesh.positions, geometry)
      .setAttribute('tint', new BufferAttribute(mesh.colors, 3))
      .setIndex(new BufferAttribute(ends, 1));
    const lines = new LineSegments(geometry, materials.crease);
    lines.onBeforeRender = () => {
      geometry.instanceCount = materials.creaseCopies;
      materials.crease.uniforms.spacing.value = spacing;
      materials.crease.uniformsNeedUpdate = true;
    };
    return lines;
  });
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
