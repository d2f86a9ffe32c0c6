const CUBE_FACES = [
  0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5,
];

export function cube({ at = [0, 0, 0], side = 10, colour = [1, 0, 0], site = 0, part = '' } = {}) {
  const corners = Array.from({ length: 8 }, (_, i) =>
    at.map((least, axis) => least + ((i >> axis) & 1) * side),
  );
  return {
    part,
    sheet: false,
    positions: new Float32Array(corners.flat()),
    triangles: new Uint32Array(CUBE_FACES),
    colors: new Float32Array(corners.flatMap(() => colour)),
    sites: new Uint32Array(12).fill(site),
  };
}

export const path = (points, sites, role = 'loose', name?) => ({
  positions: new Float32Array(points.flat()),
  sites: new Uint32Array(sites),
  role,
  name,
});

export const site = (start, end, caller = -1) => ({ span: { start, end }, caller });

export const scene = (given = {}) => ({
  meshes: [],
  faithful: true,
  bounds: null,
  paths: [],
  cursor: { position: [0, 0, 0], forward: [0, 1, 0], up: [0, 0, 1] },
  placements: [],
  sites: [site(0, 4), site(5, 9), site(10, 14)],
  ...given,
});

export const united = (meshes, openEdges = []) => ({
  meshes,
  measures: { pieces: meshes.length },
  openEdges: new Float32Array(openEdges),
});
