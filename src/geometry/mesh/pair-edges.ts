// Edge e runs from corner e of the triangle list to the next corner of the same face.

export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previousEdge = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);

/** For each edge, the one that runs back along it in the neighbouring face, or -1. */
export function pairEdges(triangles: Uint32Array, vertexCount: number): Int32Array {
  const twins = new Int32Array(triangles.length).fill(-1);
  const valence = new Uint32Array(vertexCount);
  for (let edge = 0; edge < triangles.length; edge++) valence[triangles[edge]]++;
  // An edge waits for its twin at its quieter end, so that the hub of a large fan is never searched.
  const firstWaiting = new Int32Array(vertexCount).fill(-1);
  const nextWaiting = new Int32Array(triangles.length);
  for (let edge = 0; edge < triangles.length; edge++) {
    const from = triangles[edge];
    const to = triangles[nextEdge(edge)];
    const home = (valence[from] - valence[to] || from - to) < 0 ? from : to;
    let before = -1;
    let other = firstWaiting[home];
    while (other >= 0 && (triangles[other] !== to || triangles[nextEdge(other)] !== from)) {
      before = other;
      other = nextWaiting[other];
    }
    if (other < 0) {
      nextWaiting[edge] = firstWaiting[home];
      firstWaiting[home] = edge;
      continue;
    }
    twins[edge] = other;
    twins[other] = edge;
    if (before < 0) firstWaiting[home] = nextWaiting[other];
    else nextWaiting[before] = nextWaiting[other];
  }
  return twins;
}
