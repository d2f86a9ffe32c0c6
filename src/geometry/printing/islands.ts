import { UnionFind } from '../math/union-find.js';
import { nextEdge } from '../mesh/edges.js';
import { type Fault, mainSiteOf, type Search } from './fault.js';
import type { LayerStack } from './layer-map.js';
import { layerOver } from './layers.js';
import {
  areaOfFaces,
  bottomOfFace,
  isPiece,
  isWithin,
  largestHollows,
  type PlacedModel,
  shellOfFace,
} from './placed-model.js';

export interface IslandFault extends Fault {
  /** Whether it is a whole piece, which never joins anything that stands. */
  readonly floats: boolean;
  /** Whether it is inside a hollow with no way in. */
  readonly sealed: boolean;
}

/** A bump that joins the rest sooner than this is only a rough underside, and is judged as an overhang. */
const LEAST_DEPTH = 1;
/** Nor does a crumb count, with less surface than this in square millimetres, unless it hangs as far as `LONG_DEPTH`. */
const LEAST_SURFACE = 20;
const LONG_DEPTH = 3;
/** Plastic this near to the layer below sticks to it. */
const STICKING_GAP = 0.4;

/** A connected share of the surface under some layer, with nothing to stand on so far. */
interface Hanging {
  readonly firstLayer: number;
  /** A vertex of it. */
  readonly vertex: number;
}

/**
 * Finds what begins in mid-air. It grows the surface upward a layer at a time, joining vertices by their edges. A new
 * share of it either rests on the layer below, as the floor of a hollow does, or hangs until it joins one that stands.
 */
export function findIslands(model: PlacedModel, stack: LayerStack): Search<IslandFault> {
  const { positions, triangles } = model;
  const { layers, layerHeight } = stack;
  const layerOfVertex = new Int32Array(positions.length / 3).map((_, vertex) =>
    layerOver(positions[3 * vertex + 2], layerHeight),
  );
  const edgesOfLayer = Array.from({ length: layers.length + 1 }, (): number[] => []);
  for (let edge = 0; edge < triangles.length; edge++) {
    const [from, to] = [triangles[edge], triangles[nextEdge(edge)]];
    if (from < to) edgesOfLayer[Math.max(layerOfVertex[from], layerOfVertex[to])].push(edge);
  }

  const shares = new UnionFind(layerOfVertex.length);
  const states = new Map<number, Hanging | 'standing'>();
  const ended: (Hanging & { endLayer: number })[] = [];
  const join = (a: number, b: number, layer: number) => {
    const [from, into] = [shares.find(a), shares.find(b)];
    if (!shares.union(from, into)) return;
    const [one, other] = [states.get(from), states.get(into)];
    if (!one) return;
    states.delete(from);
    if (!other) states.set(into, one);
    else if (one !== 'standing' && other !== 'standing')
      states.set(into, one.firstLayer < other.firstLayer ? one : other);
    else {
      for (const state of [one, other]) if (state !== 'standing') ended.push({ ...state, endLayer: layer });
      states.set(into, 'standing');
    }
  };
  for (const [layer, edges] of edgesOfLayer.entries()) {
    if (stack.exhausted) return { faults: [], complete: false };
    for (const edge of edges) join(triangles[edge], triangles[nextEdge(edge)], layer);
    for (const outline of layers[layer]?.outlines ?? []) {
      const vertex = outline.vertexBelow;
      const state = states.get(shares.find(vertex));
      if (state && (state === 'standing' || state.firstLayer < layer)) continue;
      const stands = layer === 0 || stack.mapOf(layer - 1).gapTo(outline) <= STICKING_GAP;
      states.set(shares.find(vertex), stands ? 'standing' : { firstLayer: layer, vertex });
    }
  }

  const faults: IslandFault[] = [];
  const hollows = largestHollows(model);
  const add = (faces: readonly number[], floats: boolean) => {
    const shell = shellOfFace(model, faces[0]);
    const sealed = shell.volume < 0 || hollows.some((hollow) => isWithin(shell, hollow));
    faults.push({ faces, site: lowestSiteOf(model, faces), floats, sealed });
  };
  for (const state of states.values()) {
    const shell = state !== 'standing' && model.shells[model.shellOfVertex[state.vertex]];
    if (shell && isPiece(shell)) add(shell.faces, true);
  }
  const facesUnder = surfaceWalker(model, layerOfVertex);
  for (const { vertex, firstLayer, endLayer } of ended) {
    const depth = (endLayer - firstLayer) * layerHeight + 1e-9;
    if (depth < LEAST_DEPTH) continue;
    const faces = facesUnder(vertex, endLayer);
    if (faces.length > 0 && (depth >= LONG_DEPTH || areaOfFaces(model, faces) >= LEAST_SURFACE))
      add(faces, false);
  }
  const sizes = new Map(faults.map((fault) => [fault, areaOfFaces(model, fault.faces)]));
  return { faults: faults.sort((a, b) => sizes.get(b)! - sizes.get(a)!), complete: true };
}

/** The call that made the very bottom of some faces. */
function lowestSiteOf(model: PlacedModel, faces: readonly number[]) {
  const bottom = faces.reduce((least, face) => Math.min(least, bottomOfFace(model, face)), Infinity);
  return mainSiteOf(
    model,
    faces.filter((face) => bottomOfFace(model, face) < bottom + 0.01),
  );
}

/** Gives the faces that can be reached from a vertex without rising to a layer. No face is given twice. */
function surfaceWalker({ triangles, twins }: PlacedModel, layerOfVertex: Int32Array) {
  const faceOfVertex = new Int32Array(layerOfVertex.length);
  triangles.forEach((vertex, corner) => (faceOfVertex[vertex] = Math.floor(corner / 3)));
  const seen = new Uint8Array(triangles.length / 3);
  return (start: number, endLayer: number): number[] => {
    const faces: number[] = [];
    const visit = (face: number) => {
      if (!seen[face]) faces.push(face);
      seen[face] = 1;
    };
    visit(faceOfVertex[start]);
    for (const face of faces) {
      for (let edge = 3 * face; edge < 3 * face + 3; edge++) {
        const lowest = Math.min(layerOfVertex[triangles[edge]], layerOfVertex[triangles[nextEdge(edge)]]);
        if (lowest < endLayer) visit(Math.floor(twins[edge] / 3));
      }
    }
    return faces;
  };
}
