const AXES = [0, 1, 2];

/**
 * Measures a binary STL from its bytes alone, sharing no code with the product.
 * `closed`: every edge is walked as often one way as the other. `faults`: what a slicer would have to
 * repair, so a printable file has none. `shells` counts connected skins, the walls of hollows included.
 */
export function measureStl(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const triangles = view.getUint32(80, true);
  if (bytes.length !== 84 + 50 * triangles) throw new Error(`${bytes.length} bytes for ${triangles} facets`);
  const read = (face: number, slot: number) =>
    AXES.map((d) => view.getFloat32(84 + 50 * face + 12 * slot + 4 * d, true));
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  const origin = triangles > 0 ? read(0, 1) : [];
  const faults = new Set<string>();
  const numbers = new Map<string, number>();
  const parents: number[] = [];
  const walks = new Map<number, number>();
  const rootOf = (n: number) => {
    while (parents[n] !== n) n = parents[n] = parents[parents[n]];
    return n;
  };
  const numberOf = (point: number[]) => {
    const key = String(point);
    if (!numbers.has(key)) numbers.set(key, parents.push(parents.length) - 1);
    return numbers.get(key)!;
  };
  const EDGE = 2 ** 26;
  let volume = 0;
  let area = 0;
  for (let face = 0; face < triangles; face++) {
    const [stated, ...corners] = [0, 1, 2, 3].map((slot) => read(face, slot));
    const [a, b, c] = corners;
    const [u, v] = [b, c].map((point) => point.map((x, d) => x - a[d]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    const length = Math.hypot(...normal);
    volume += AXES.reduce((sum, d) => sum + (a[d] - origin[d]) * normal[d], 0) / 6;
    area += length / 2;
    if (!(length > 0)) faults.add('a facet with no area');
    else if (!AXES.every((d) => Math.abs(stated[d] - normal[d] / length) < 1e-3))
      faults.add('a wrong normal');
    const ids = corners.map(numberOf);
    ids.forEach((from, k) => {
      const to = ids[(k + 1) % 3];
      if (from !== to) walks.set(from * EDGE + to, (walks.get(from * EDGE + to) ?? 0) + 1);
      parents[rootOf(from)] = rootOf(to);
      for (const d of AXES) {
        min[d] = Math.min(min[d], corners[k][d]);
        max[d] = Math.max(max[d], corners[k][d]);
      }
    });
  }
  let closed = triangles > 0;
  for (const [edge, count] of walks) {
    if (walks.get((edge % EDGE) * EDGE + Math.floor(edge / EDGE)) !== count) closed = false;
    else if (count > 1) faults.add('an edge with more than two facets');
  }
  if (!closed) faults.add('open edges');
  else if (!(volume > 0)) faults.add('inside out');
  const shells = parents.filter((parent, n) => parent === n).length;
  return { triangles, volume, area, min, max, closed, shells, faults: [...faults] };
}
