import { add, cross, dot, length, normalize, subtract, times } from '../../src/geometry/math/vector.js';

/** The three corners of each facet of a binary STL. */
export function facetsOf(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: view.getUint32(80, true) }, (_, face) =>
    [0, 1, 2].map((corner) =>
      [0, 1, 2].map((axis) => view.getFloat32(96 + 50 * face + 12 * corner + 4 * axis, true)),
    ),
  );
}

export function facetsOfMesh({ positions, triangles }) {
  return Array.from({ length: triangles.length / 3 }, (_, face) =>
    [0, 1, 2].map((corner) => [0, 1, 2].map((axis) => positions[3 * triangles[3 * face + corner] + axis])),
  );
}

/** How many times a closed surface goes round a point, by summing solid angles: 1 inside a solid and 0 outside. */
export function windingAt(facets, point) {
  let angle = 0;
  const [a, b, c] = [0, 1, 2].map(() => [NaN, NaN, NaN]);
  const aim = (spoke, corner) => {
    for (let axis = 0; axis < 3; axis++) spoke[axis] = corner[axis] - point[axis];
    return length(spoke);
  };
  for (const facet of facets) {
    const p = aim(a, facet[0]);
    const q = aim(b, facet[1]);
    const r = aim(c, facet[2]);
    angle += Math.atan2(dot(a, cross(b, c)), p * q * r + dot(a, b) * r + dot(b, c) * p + dot(c, a) * q);
  }
  return Math.round(angle / (2 * Math.PI)) + 0;
}

/** Points just off a surface, spread evenly over its area: one `gap` in front of each place, and one behind. */
export function probesOf(facets, count: number, gap: number) {
  const normals = facets.map(([a, b, c]) => cross(subtract(b, a), subtract(c, a)));
  const stride = normals.reduce((sum, normal) => sum + length(normal), 0) / count;
  const probes = [];
  let passed = 0;
  facets.forEach(([a, b, c], face) => {
    passed += length(normals[face]);
    if (passed < (probes.length + 0.5) * stride) return;
    const place = add(add(times(a, 0.29), times(b, 0.33)), times(c, 0.38));
    const offset = times(normalize(normals[face]), gap);
    probes.push({ front: add(place, offset), behind: subtract(place, offset) });
  });
  return probes;
}

/** The area that a loop of [x, y] goes round, by non-zero winding, summed over thin strips. */
export function areaInside(loop, weightOf = (from: number, to: number) => to - from, strips = 4000) {
  const ys = loop.map(([, y]) => y);
  const least = Math.min(...ys);
  const step = (Math.max(...ys) - least) / strips;
  let area = 0;
  for (let strip = 0; strip < strips; strip++) {
    const y = least + (strip + 0.4871) * step;
    const crossings = loop
      .flatMap(([x0, y0], i) => {
        const [x1, y1] = loop[(i + 1) % loop.length];
        return y0 < y === y1 < y
          ? []
          : { x: x0 + ((x1 - x0) * (y - y0)) / (y1 - y0), way: Math.sign(y1 - y0) };
      })
      .sort((p, q) => p.x - q.x);
    let winding = 0;
    crossings.forEach(({ x, way }, i) => {
      if (winding !== 0) area += weightOf(crossings[i - 1].x, x) * step;
      winding += way;
    });
  }
  return area;
}

/** Of `count` places on a surface, those with solid `gap` in front of them, or none that far behind. */
export function buriedFaces(facets, count: number, gap: number) {
  return probesOf(facets, count, gap).filter(
    ({ front, behind }) => windingAt(facets, front) !== 0 || windingAt(facets, behind) !== 1,
  );
}
