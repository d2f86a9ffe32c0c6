import type { Solid } from '../csg/solid.js';
import { cosSin, type Vec3 } from '../math/vector.js';
import { requireSides, type Reserve } from '../support/limits.js';
import type { SiteId } from '../support/site.js';

/** What every ready shape needs besides its sizes. */
export interface Maker {
  readonly color: Vec3;
  readonly site: SiteId;
  readonly reserve: Reserve;
}

export function shellOf(
  positions: Float64Array,
  triangles: Uint32Array,
  { color, site }: Maker,
  thickness: number,
): Solid {
  const colors = new Float32Array(positions.length);
  for (let i = 0; i < colors.length; i++) colors[i] = color[i % 3];
  return { kind: 'shell', mesh: { positions, triangles, colors }, site, thickness };
}

/** Centred on the origin. */
export function cuboid([x, y, z]: Vec3, maker: Maker): Solid {
  const outline: Outline = [
    [x / 2, y / 2],
    [-x / 2, y / 2],
    [-x / 2, -y / 2],
    [x / 2, -y / 2],
  ];
  maker.reserve(12);
  return stack(
    outline,
    [
      [1, -z / 2],
      [1, z / 2],
    ],
    maker,
    Math.min(x, y, z),
  );
}

/** Stands on the origin, along z. Either radius may be 0, but not both. */
export function cone(height: number, bottom: number, top: number, sides: number, maker: Maker): Solid {
  requireSides(sides);
  maker.reserve(4 * sides);
  return stack(
    circle(sides),
    [
      [bottom, 0],
      [top, height],
    ],
    maker,
    Math.min(height, 2 * Math.max(bottom, top)),
  );
}

/** Centred on the origin, with its poles on z. An even number of bands gives it an equator of the full radius. */
export function sphere(radius: number, sides: number, maker: Maker): Solid {
  requireSides(sides);
  const bands = 2 * Math.ceil(sides / 4);
  maker.reserve(2 * sides * (bands - 1));
  const levels = Array.from({ length: bands + 1 }, (_, band): Level => {
    const [cos, sin] = cosSin((180 * band) / bands);
    return [radius * sin, -radius * cos];
  });
  return stack(circle(sides), levels, maker, 2 * radius);
}

/** Convex, and anticlockwise seen from above. */
type Outline = readonly (readonly [x: number, y: number])[];
type Level = readonly [scale: number, z: number];

function circle(sides: number): Outline {
  return Array.from({ length: sides }, (_, corner) => cosSin((360 * corner) / sides));
}

/** Skins copies of the outline, from the bottom up. A copy of scale 0 is one point. */
function stack(outline: Outline, levels: readonly Level[], maker: Maker, thickness: number): Solid {
  const sides = outline.length;
  const positions: number[] = [];
  const triangles: number[] = [];
  const starts = levels.map(([scale, z]) => {
    const start = positions.length / 3;
    if (scale === 0) positions.push(0, 0, z);
    else for (const [x, y] of outline) positions.push(scale * x, scale * y, z);
    return start;
  });
  const at = (level: number, corner: number) => starts[level] + (levels[level][0] === 0 ? 0 : corner % sides);
  const face = (a: number, b: number, c: number) => a !== b && b !== c && c !== a && triangles.push(a, b, c);
  const top = levels.length - 1;
  for (let corner = 0; corner < sides; corner++) {
    for (let level = 0; level < top; level++) {
      face(at(level, corner), at(level, corner + 1), at(level + 1, corner + 1));
      face(at(level, corner), at(level + 1, corner + 1), at(level + 1, corner));
    }
    face(at(0, 0), at(0, corner + 1), at(0, corner));
    face(at(top, 0), at(top, corner), at(top, corner + 1));
  }
  return shellOf(Float64Array.from(positions), Uint32Array.from(triangles), maker, thickness);
}
