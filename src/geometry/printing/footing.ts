import { along, times, type Vec3 } from '../math/vector.js';
import { type Fault, mainSiteOf } from './fault.js';
import type { LayerOutline, PrintLayer } from './layers.js';
import {
  bottomOfFace,
  isPiece,
  isWithin,
  largestHollows,
  type PlacedModel,
  type PlacedShell,
  topOfFace,
} from './placed-model.js';
import { leftOf, planeHull, planePointsOf } from './plane.js';
import type { Printer } from './printers.js';
import { findStalks } from './stalks.js';
import { areaOf, tallestOn } from './stiffness.js';

export interface FootingFault extends Fault {
  /** It stands on a point or an edge, its weight is beside its base, it is too tall for its base, or some of it is. */
  readonly cause: 'point' | 'leaning' | 'tall' | 'stalk';
  readonly piece: PlacedShell;
}

/** In square millimetres: a smaller first layer does not hold anything wider than itself against the nozzle's drag. */
const LEAST_GRIP = 25;
/** A large model needs more: this much for each millimetre of height, and for the square root of its volume. */
const GRIP_FOR_HEIGHT = 0.5;
const GRIP_FOR_BULK = 0.2;
const LINES_IN_FOOT = 1.5;
/** How far the weight may lie beside the base. The first layer's grip holds that much. */
const MOST_LEAN = 0.5;
/** The bottom of a piece is painted this high, so that it can be seen. */
const PAINTED_HEIGHT = 2;

/** Judges how each piece that reaches the bed stands. `layers` start `floor` above the model's lowest point. */
export function findFootingFaults(
  model: PlacedModel,
  layers: readonly PrintLayer[],
  printer: Printer,
  floor = 0,
): FootingFault[] {
  const bases = new Map<number, LayerOutline[]>();
  for (const outline of layers[0]?.outlines ?? []) {
    const shell = model.shellOfVertex[outline.vertexBelow];
    if (!bases.get(shell)?.push(outline)) bases.set(shell, [outline]);
  }
  const widest = widestSections(model, layers);
  const hollows = largestHollows(model);
  const faults: FootingFault[] = [];
  for (const [shell, base] of bases) {
    const piece = model.shells[shell];
    if (!isPiece(piece)) continue;
    const height = piece.bounds.max[2] - floor;
    const grip = Math.max(LEAST_GRIP, GRIP_FOR_HEIGHT * height, GRIP_FOR_BULK * Math.sqrt(piece.volume));
    const weight = centreOfWeight(piece, hollows);
    let cause: FootingFault['cause'];
    if (areaOf(base) < widest[shell] / 2 && grippingAreaOf(base, printer) < Math.min(grip, widest[shell] / 2))
      cause = 'point';
    else if (isBeside(weight, base)) cause = 'leaning';
    else if (height > tallestOn(base)) cause = 'tall';
    else continue;
    const faces = piece.faces.filter((face) => bottomOfFace(model, face) < floor + PAINTED_HEIGHT);
    const touching = faces.filter((face) => bottomOfFace(model, face) < floor + printer.layerHeight);
    const flat = touching.filter((face) => topOfFace(model, face) < floor + PAINTED_HEIGHT);
    faults.push({ cause, piece, faces, site: mainSiteOf(model, flat.length > 0 ? flat : touching) });
  }
  const faulty = new Set(faults.map(({ piece }) => piece));
  for (const { piece, faces } of findStalks(model, layers, printer.layerHeight, floor)) {
    if (!faulty.has(piece) && faces.length > 0)
      faults.push({ cause: 'stalk', piece, faces, site: mainSiteOf(model, faces) });
  }
  return faults.sort((a, b) => b.piece.volume - a.piece.volume);
}

/** A base that is on the whole hardly wider than one line, such as the edge of a rod, does not stick however long it is. */
function grippingAreaOf(base: readonly LayerOutline[], { lineWidth }: Printer): number {
  const isWide = (area: number, perimeter: number) => 2 * area >= LINES_IN_FOOT * lineWidth * perimeter;
  const perimeter = base.reduce((sum, outline) => sum + outline.perimeter, 0);
  if (isWide(areaOf(base), perimeter)) return areaOf(base);
  const hasHoles = base.some(({ area }) => area < 0);
  return hasHoles ? 0 : areaOf(base.filter((outline) => isWide(outline.area, outline.perimeter)));
}

/** For each shell, the largest area that it has in any layer. */
function widestSections({ shells, shellOfVertex }: PlacedModel, layers: readonly PrintLayer[]): Float64Array {
  const [widest, areas] = [new Float64Array(shells.length), new Float64Array(shells.length)];
  for (const { outlines } of layers) {
    for (const { vertexBelow, area } of outlines) areas[shellOfVertex[vertexBelow]] += area;
    for (const { vertexBelow } of outlines) {
      const shell = shellOfVertex[vertexBelow];
      widest[shell] = Math.max(widest[shell], areas[shell]);
      areas[shell] = 0;
    }
  }
  return widest;
}

function centreOfWeight(piece: PlacedShell, hollows: readonly PlacedShell[]): Vec3 {
  let [moment, volume] = [times(piece.centre, piece.volume), piece.volume];
  for (const hollow of hollows) {
    if (!isWithin(hollow, piece)) continue;
    moment = along(moment, hollow.centre, hollow.volume);
    volume += hollow.volume;
  }
  return volume > 0 ? times(moment, 1 / volume) : piece.centre;
}

function isBeside([x, y]: Vec3, base: readonly LayerOutline[]): boolean {
  const hull = planeHull(base.flatMap(({ points }) => planePointsOf(points, 2)));
  return hull.some((from, index) => {
    const to = hull[(index + 1) % hull.length];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    // Rounding leaves a very short side pointing anywhere.
    return length > 0.01 && -leftOf(from, to, [x, y]) > MOST_LEAN * length;
  });
}
