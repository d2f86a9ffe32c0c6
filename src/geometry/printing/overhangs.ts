import { UnionFind } from '../math/union-find.js';
import { distance, mix, pointAt, type Vec3 } from '../math/vector.js';
import { nextEdge } from '../mesh/edges.js';
import { BridgeFinder } from './bridges.js';
import type { Fault, Search } from './fault.js';
import type { LayerStack } from './layer-map.js';
import { layerOver } from './layers.js';
import { areaOfFaces, isPiece, type PlacedModel, shellOfFace, topOfFace } from './placed-model.js';
import { pointsOnFace } from './surface-samples.js';

export interface OverhangFault extends Fault {
  /** Whether it is the roof of a hollow with no way in, where supports would be shut in for good. */
  readonly sealed: boolean;
}

/** From upright. Up to here each line still lies on about a quarter of the one below. */
export const STEEPEST_SLOPE = (60.5 * Math.PI) / 180;
/** A flat ledge this deep droops a little, and the layers over it recover. */
const LONGEST_LEDGE = 3.05;
/** Layers that lie this much further in than they need to have made up for an overhang below them. */
const RECOVERY = 1;
/** A shorter step is never worth testing as a bridge. */
const SHORTEST_BRIDGE = 0.6;
/** An outline shorter than this is a dot of plastic. If it drops, nothing is missed. */
const LARGEST_SPECK = 6;
const SPACING = 1;
const MOST_PLACES = 2_000_000;

/** Whether a face looks down more flatly than a printer can build outward. */
export const isUnderside = ({ normals }: PlacedModel, face: number): boolean =>
  -normals[3 * face + 2] > Math.sin(STEEPEST_SLOPE);

/**
 * Finds the undersides that reach too far. From a place on one, it steps down through the layers to the nearest plastic
 * in each, and adds up how much further the steps go than a printable slope would. One flat ledge, a long shallow slope
 * and a flight of little ledges are then all measured alike. A bridge ends the count.
 */
export function findOverhangs(
  model: PlacedModel,
  stack: LayerStack,
  ignored: Uint8Array,
): Search<OverhangFault> {
  const { layerHeight } = stack;
  const freeStep = layerHeight * Math.tan(STEEPEST_SLOPE);
  const bridges = new BridgeFinder(stack);

  const isSpeck = (layer: number, x: number, y: number) => {
    const outline = stack.mapOf(layer).nearestRim(x, y)?.outline;
    return !outline || (outline.area >= 0 && outline.perimeter < LARGEST_SPECK);
  };
  /** Forgiving bridges and specks is the costly part, so a place is first tried without. */
  const reachesTooFar = ([x, y, z]: Vec3, forgiving: boolean): boolean => {
    let [excess, most] = [0, 0];
    for (let layer = layerOver(z, layerHeight); layer > 0; layer--) {
      const below = stack.mapOf(layer - 1);
      const support = below.nearestRim(x, y);
      if (!support) return true;
      const step = support.distance < 1e-6 || below.contains(x, y) ? 0 : support.distance;
      if (forgiving && step > SHORTEST_BRIDGE && (isSpeck(layer, x, y) || bridges.isBridged(layer, x, y)))
        return false;
      excess += step - freeStep;
      if (excess > LONGEST_LEDGE - freeStep) return true;
      most = Math.max(most, excess);
      if (excess <= 0 || excess < most - RECOVERY) return false;
      if (step > 0) ({ x, y } = support);
    }
    return false;
  };

  const faults: OverhangFault[] = [];
  let places = 0;
  const isOverLimit = () => stack.exhausted || places > MOST_PLACES;
  for (const patch of undersidesOf(model, ignored, layerHeight)) {
    const tried = new Set<number>();
    for (const [point, face] of placesOn(model, patch)) {
      places++;
      if (isOverLimit()) break;
      const cell = cellOf(point, layerHeight);
      if (tried.has(cell)) continue;
      tried.add(cell);
      if (!reachesTooFar(point, false) || !reachesTooFar(point, true)) continue;
      faults.push({
        faces: patch.faces,
        site: model.sites[face],
        sealed: shellOfFace(model, face).volume < 0,
      });
      break;
    }
  }
  const sizes = new Map(faults.map((fault) => [fault, areaOfFaces(model, fault.faces)]));
  return { faults: faults.sort((a, b) => sizes.get(b)! - sizes.get(a)!), complete: !isOverLimit() };
}

/** Places in one quarter of a millimetre of one layer get the same answer. */
const cellOf = ([x, y, z]: Vec3, layerHeight: number): number =>
  (layerOver(z, layerHeight) * 2 ** 20 + Math.floor(4 * x)) * 2 ** 20 + Math.floor(4 * y);

/** Connected undersides, with the edges on them that need testing. */
interface Patch {
  readonly faces: number[];
  readonly edges: number[];
}

function undersidesOf(model: PlacedModel, ignored: Uint8Array, layerHeight: number): Patch[] {
  const { triangles, twins } = model;
  const groups = new UnionFind(model.positions.length / 3);
  const edges: number[] = [];
  for (let face = 0; face < ignored.length; face++) {
    if (ignored[face] || model.normals[3 * face + 2] >= 0) continue;
    const shell = shellOfFace(model, face);
    if (layerOver(topOfFace(model, face), layerHeight) === 0 || (shell.volume > 0 && !isPiece(shell)))
      continue;
    for (let edge = 3 * face; edge < 3 * face + 3; edge++) {
      if (!isUnderside(model, face) && !isKeel(model, edge, Math.floor(twins[edge] / 3))) continue;
      edges.push(edge);
      groups.union(triangles[edge], triangles[nextEdge(edge)]);
    }
  }
  const patches = new Map<number, Patch>();
  for (const edge of edges) {
    const group = groups.find(triangles[edge]);
    const patch = patches.get(group) ?? { faces: [], edges: [] };
    patches.set(group, patch);
    patch.edges.push(edge);
    if (patch.faces.at(-1) !== Math.floor(edge / 3)) patch.faces.push(Math.floor(edge / 3));
  }
  return [...patches.values()];
}

/** A nearly level edge with a face rising on each side, as under a beam that lies on its corner. */
function isKeel({ positions: p, triangles, normals }: PlacedModel, edge: number, otherFace: number): boolean {
  const from = 3 * triangles[edge];
  const to = 3 * triangles[nextEdge(edge)];
  const dx = p[to] - p[from];
  const dy = p[to + 1] - p[from + 1];
  const run = Math.sqrt(dx * dx + dy * dy);
  if (Math.abs(p[to + 2] - p[from + 2]) * Math.tan(STEEPEST_SLOPE) >= run) return false;
  // Seen from above, a face that looks down lies on the right of its own edge.
  const rightward = (face: number) => (normals[3 * face] * dy - normals[3 * face + 1] * dx) / run;
  return rightward(Math.floor(edge / 3)) > 0 && rightward(otherFace) <= 1e-3;
}

/** The corners come first, since a ledge that fails usually fails there. */
function* placesOn(model: PlacedModel, { faces, edges }: Patch): Generator<[Vec3, number]> {
  const { positions, triangles } = model;
  const startOf = (edge: number) => pointAt(positions, triangles[edge]);
  for (const edge of edges) yield [startOf(edge), Math.floor(edge / 3)];
  for (const edge of edges) {
    const [from, to] = [startOf(edge), startOf(nextEdge(edge))];
    const count = Math.ceil(distance(from, to) / SPACING);
    for (let i = 1; i <= count; i++) yield [mix(from, to, i / count), Math.floor(edge / 3)];
  }
  for (const face of faces) {
    if (!isUnderside(model, face) || model.areas[face] < SPACING ** 2) continue;
    for (const point of pointsOnFace(model, face, SPACING)) yield [point, face];
  }
}
