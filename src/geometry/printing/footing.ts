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

export interface FootingFault extends Fault {
  /** It stands on a point or an edge, its weight is beside its base, or it is too tall for its base. */
  readonly cause: 'point' | 'leaning' | 'tall';
  readonly piece: PlacedShell;
}

/** In square millimetres: a smaller first layer does not hold anything wider than itself against the nozzle's drag. */
const LEAST_GRIP = 25;
/** A large model needs more: this much for each millimetre of height, and for the square root of its volume. */
const GRIP_FOR_HEIGHT = 0.5;
const GRIP_FOR_BULK = 0.2;
const LINES_IN_FOOT = 1.5;
/** The most height for the square root of the base's stiffness. It allows a square post 3 mm wide to be 36 mm tall. */
const SLENDERNESS = 13;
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
    else if (height > SLENDERNESS * Math.sqrt(stiffnessOf(base))) cause = 'tall';
    else continue;
    const faces = piece.faces.filter((face) => bottomOfFace(model, face) < floor + PAINTED_HEIGHT);
    const touching = faces.filter((face) => bottomOfFace(model, face) < floor + printer.layerHeight);
    const flat = touching.filter((face) => topOfFace(model, face) < floor + PAINTED_HEIGHT);
    faults.push({ cause, piece, faces, site: mainSiteOf(model, flat.length > 0 ? flat : touching) });
  }
  return faults.sort((a, b) => b.piece.volume - a.piece.volume);
}

const areaOf = (outlines: readonly LayerOutline[]): number =>
  outlines.reduce((sum, { area }) => sum + area, 0);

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

/** How well a base resists being rocked off the bed in its weakest direction: its area times its radius of gyration. */
function stiffnessOf(base: readonly LayerOutline[]): number {
  const [originX, originY] = base[0].points;
  let [sumX, sumY, sumXX, sumYY, sumXY] = [0, 0, 0, 0, 0];
  for (const { points } of base) {
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const [ax, ay] = [points[from] - originX, points[from + 1] - originY];
      const [bx, by] = [points[to] - originX, points[to + 1] - originY];
      const twiceArea = ax * by - bx * ay;
      sumX += (twiceArea * (ax + bx)) / 6;
      sumY += (twiceArea * (ay + by)) / 6;
      sumXX += (twiceArea * (ax * ax + ax * bx + bx * bx)) / 12;
      sumYY += (twiceArea * (ay * ay + ay * by + by * by)) / 12;
      sumXY += (twiceArea * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 24;
    }
  }
  const area = areaOf(base);
  const [xx, yy, xy] = [
    sumXX - (sumX * sumX) / area,
    sumYY - (sumY * sumY) / area,
    sumXY - (sumX * sumY) / area,
  ];
  const weakest = (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  return Math.sqrt(Math.max(0, area * weakest));
}
