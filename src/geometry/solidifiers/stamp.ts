import { unionOf } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { toleranceOf } from '../math/bounds.js';
import { determinant, flattens } from '../math/matrix.js';
import { pointAt, type Vec3 } from '../math/vector.js';
import { uniformColours } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import { reversedFaces } from '../mesh/orient.js';
import type { Brush, Path } from '../path/path.js';
import { refuse } from '../support/errors.js';
import { requireRadius } from '../support/limits.js';
import type { SiteId } from '../support/site.js';
import { allocate } from '../support/slab.js';

/** Which of a brush's radii sizes the shape: `dot` and `box` follow the plain variable `radius` too. */
export type Sizing = 'radius' | 'plainRadius';

/** Puts a copy of a shape of radius 1 at each vertex, sized, coloured and transformed by the vertex's brush. */
export function stamp(shape: Mesh, { positions, brushes }: Path, sizing: Sizing, site: SiteId): Solid {
  const mirrored = reversedFaces(shape.triangles);
  const copies: Solid[] = [];
  const stamped = new Set<string>();
  let last: Brush | undefined;
  let look = { triangles: shape.triangles, colors: shape.colors };

  brushes.forEach((brush, i) => {
    const radius = brush[sizing];
    const centre = pointAt(positions, i);
    requireRadius(radius);
    if (flattens(brush.transform)) refuse('flattened');
    const scale = determinant(brush.transform);
    if (radius * Math.cbrt(Math.abs(scale)) <= 4 * toleranceOf(centre)) return;
    if (brush !== last) {
      const colors =
        brush.colour === last?.colour ? look.colors : uniformColours(shape.colors.length / 3, brush.colour);
      look = { triangles: scale < 0 ? mirrored : shape.triangles, colors };
      last = brush;
      stamped.clear();
    }
    // A square walked a hundred times has only four corners.
    const place = centre.map(Math.fround).join();
    if (stamped.has(place)) return;
    stamped.add(place);
    copies.push({ kind: 'shell', mesh: { ...look, positions: placed(shape, centre, radius, brush) }, site });
  });
  if (copies.length > 0) return unionOf(copies);
  return refuse(brushes.some((brush) => brush[sizing] > 0) ? 'too-thin-to-measure' : 'zero-radius');
}

function placed(
  { positions: unit }: Mesh,
  centre: Vec3,
  radius: number,
  { transform: m }: Brush,
): Float64Array {
  const positions = allocate(Float64Array, unit.length);
  for (let i = 0; i < unit.length; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const offset = m[axis] * unit[i] + m[4 + axis] * unit[i + 1] + m[8 + axis] * unit[i + 2];
      positions[i + axis] = centre[axis] + radius * offset;
    }
  }
  return positions;
}
