import type { Coordinates } from '../math/vector.js';
import { nextEdge, pairEdges, previousEdge } from '../mesh/edges.js';
import type { TriangleMesh } from '../mesh/mesh.js';
import { weldExact } from '../mesh/weld-exact.js';

/** A closed loop with the plastic on its left: anticlockwise round a region, and clockwise round a hole. */
export interface LayerOutline {
  /** x and y for each corner. A straight side may have several. */
  readonly points: Float64Array;
  /** A vertex of the mesh under the cut, on an edge that this outline crosses. */
  readonly vertexBelow: number;
  /** Negative for a hole. */
  readonly area: number;
  readonly perimeter: number;
}

/** The model's section half-way up one layer, which is where a slicer cuts it. */
export interface PrintLayer {
  readonly outlines: readonly LayerOutline[];
  readonly area: number;
  readonly perimeter: number;
}

/** A closed mesh whose faces share their vertices, with each half-edge's twin. */
export interface PairedMesh extends TriangleMesh<Coordinates> {
  readonly twins: Int32Array;
}

/** Cuts pass this share of a layer under its middle, so that rounding never decides the side that a flat face is on. */
const BELOW_MIDDLE = 0.01;

/** The height of a layer's cut above the bed. */
export const cutHeightOf = (layer: number, layerHeight: number): number =>
  (layer + 0.5 - BELOW_MIDDLE) * layerHeight;

/** The first layer whose cut is over a height above the bed. */
export const layerOver = (height: number, layerHeight: number): number =>
  Math.floor(height / layerHeight + 0.5 + BELOW_MIDDLE);

export function pairedMeshOf(mesh: TriangleMesh): PairedMesh {
  const triangles = weldExact(mesh);
  return { positions: mesh.positions, triangles, twins: pairEdges(triangles, mesh.positions.length / 3) };
}

/** Every layer of a closed mesh, from its lowest point up. The work grows with the outlines' corners. */
export function sliceLayers(mesh: TriangleMesh | PairedMesh, layerHeight: number): PrintLayer[] {
  const { positions, triangles, twins } = 'twins' in mesh ? mesh : pairedMeshOf(mesh);
  let bed = Infinity;
  for (const vertex of triangles) bed = Math.min(bed, positions[3 * vertex + 2]);
  const cornerLayers = new Int32Array(triangles.length);
  let layerCount = 0;
  for (let corner = 0; corner < triangles.length; corner++) {
    cornerLayers[corner] = layerOver(positions[3 * triangles[corner] + 2] - bed, layerHeight);
    layerCount = Math.max(layerCount, cornerLayers[corner]);
  }

  // Each layer has a linked list of the rising half-edges that its cut is the first to cross.
  const firstStarting = new Int32Array(layerCount).fill(-1);
  const nextStarting = new Int32Array(triangles.length);
  for (let edge = 0; edge < triangles.length; edge++) {
    if (cornerLayers[edge] >= cornerLayers[nextEdge(edge)]) continue;
    nextStarting[edge] = firstStarting[cornerLayers[edge]];
    firstStarting[cornerLayers[edge]] = edge;
  }

  const crossed = new Int32Array(triangles.length / 3);
  const lastTraced = new Int32Array(triangles.length).fill(-1);

  /** Walks from face to face round one outline, and writes its corners into `points` from `start`. */
  function trace(first: number, layer: number, points: Float64Array, start: number): LayerOutline {
    const z = bed + cutHeightOf(layer, layerHeight);
    let end = start;
    for (let edge = first; lastTraced[edge] !== layer;) {
      lastTraced[edge] = layer;
      const from = 3 * triangles[edge];
      const to = 3 * triangles[nextEdge(edge)];
      const share = (z - positions[from + 2]) / (positions[to + 2] - positions[from + 2]);
      points[end++] = positions[from] + share * (positions[to] - positions[from]);
      points[end++] = positions[from + 1] + share * (positions[to + 1] - positions[from + 1]);
      const opposite = previousEdge(twins[edge]);
      edge = cornerLayers[opposite] > layer ? nextEdge(twins[edge]) : opposite;
    }
    return outlineThrough(points.subarray(start, end), triangles[first]);
  }

  const layers: PrintLayer[] = [];
  let count = 0;
  for (let layer = 0; layer < layerCount; layer++) {
    let kept = 0;
    for (let i = 0; i < count; i++)
      if (cornerLayers[nextEdge(crossed[i])] > layer) crossed[kept++] = crossed[i];
    for (let edge = firstStarting[layer]; edge >= 0; edge = nextStarting[edge]) crossed[kept++] = edge;
    count = kept;

    const points = new Float64Array(2 * count);
    const outlines: LayerOutline[] = [];
    let [written, area, perimeter] = [0, 0, 0];
    for (let i = 0; i < count; i++) {
      if (lastTraced[crossed[i]] === layer) continue;
      const outline = trace(crossed[i], layer, points, written);
      outlines.push(outline);
      written += outline.points.length;
      area += outline.area;
      perimeter += outline.perimeter;
    }
    layers.push({ outlines, area, perimeter });
  }
  return layers;
}

function outlineThrough(points: Float64Array, vertexBelow: number): LayerOutline {
  let twiceArea = 0;
  let perimeter = 0;
  for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
    const dx = points[to] - points[from];
    const dy = points[to + 1] - points[from + 1];
    twiceArea += (points[from] - points[0]) * dy - (points[from + 1] - points[1]) * dx;
    perimeter += Math.sqrt(dx * dx + dy * dy);
  }
  return { points, vertexBelow, area: twiceArea / 2, perimeter };
}

const MOST_LAYERS = 4000;
const MOST_CORNERS = 6_000_000;

/** The least whole multiple of `layerHeight` at which slicing the mesh is a bounded amount of work. */
export function affordableLayerHeight(
  { positions, triangles }: TriangleMesh<Coordinates>,
  layerHeight: number,
): number {
  let [lowest, highest, climb] = [Infinity, -Infinity, 0];
  for (let edge = 0; edge < triangles.length; edge++) {
    const z = positions[3 * triangles[edge] + 2];
    lowest = Math.min(lowest, z);
    highest = Math.max(highest, z);
    climb += Math.max(0, positions[3 * triangles[nextEdge(edge)] + 2] - z);
  }
  const least = Math.max((highest - lowest) / MOST_LAYERS, climb / MOST_CORNERS);
  return layerHeight * Math.max(1, Math.ceil(least / layerHeight));
}
