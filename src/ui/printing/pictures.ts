import { html, nothing, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { transformInto, type Matrix } from '../../geometry/math/matrix.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';

const BED_COLOUR = [0.74, 0.77, 0.9];

export function transformed(meshes: readonly PartMesh[], matrix: Matrix): PartMesh[] {
  return meshes.map((mesh) => ({
    ...mesh,
    positions: transformInto(mesh.positions.slice(), matrix, mesh.positions),
  }));
}

/** The meshes, and a patch of printer bed that shows which way is down. */
export function withBed(meshes: readonly PartMesh[]): PartMesh[] {
  const bounds = boundsOf(meshes.map(({ positions }) => positions))!;
  const rim = Math.max(...sizeOf(bounds)) / 16;
  const [left, near] = bounds.min.map((edge) => edge - rim);
  const [right, far] = bounds.max.map((edge) => edge + rim);
  const z = bounds.min[2] - rim / 50;
  const bed = {
    part: '',
    sheet: true,
    positions: Float32Array.of(left, near, z, right, near, z, right, far, z, left, far, z),
    triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
    colors: Float32Array.from({ length: 12 }, (_, i) => BED_COLOUR[i % 3]),
    sites: new Uint32Array(2),
  };
  return [...meshes, bed];
}

/** Without WebGL there is no picture. */
export function pendingImage(url: Promise<string | null>, description: string): TemplateResult {
  const shown = url.then(
    (src) => (src ? html`<img src=${src} alt=${description} />` : nothing),
    () => nothing,
  );
  return html`${until(shown, nothing)}`;
}
