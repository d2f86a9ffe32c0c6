import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { times } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import { outlineOf, planeOf } from '../outline/outline.js';
import { fillOrRefuse } from '../outline/region.js';
import type { Path } from '../path/path.js';

/** The face looks to the side from which the outline runs anticlockwise, unless it is flipped. */
export function polygon(path: Path, flip: boolean, { site, reserve }: BuildContext): Solid {
  const outline = outlineOf(path);
  const plane = planeOf(outline);
  const { corners, triangles } = fillOrRefuse(outline, plane, times(plane.normal, flip ? -1 : 1));
  reserve(triangles.length / 3);
  const mesh = new MeshBuilder(corners.length, 0);
  for (const { point, colour } of corners) mesh.vertex(point, colour);
  return { kind: 'sheet', mesh: { ...mesh.finish(), triangles: Uint32Array.from(triangles) }, site };
}
