import { type Hatch, Hatcher, intersectRuns, lengthOf, widen, without, withoutSlivers } from './hatch.js';
import type { LayerOutline, PrintLayer } from './layers.js';
import type { NozzleMove, Printer } from './printers.js';

/** All the lines of one kind in a layer. */
export interface Lines {
  readonly move: Exclude<NozzleMove, 'firstLayer' | 'travel'>;
  readonly length: number;
  /** Cubic millimetres of plastic in each millimetre. */
  readonly section: number;
  /** How often the nozzle changes direction, and by how many radians on average. */
  readonly corners: number;
  readonly turn: number;
}

/** What a slicer would have the nozzle do in one layer. */
export interface LayerWork {
  readonly lines: readonly Lines[];
  /** The moves from one line to another, for which the nozzle is lifted. */
  readonly hops: number;
  readonly hopLength: number;
}

// These were fitted to PrusaSlicer's G-code. Lengths are in millimetres along a scan line.

/** A narrower space between walls is closed by widening them. */
const LEAST_INSIDE = 0.6;
/** A narrower skin is left out, as on a steep slope. Any other reaches a little into the infill. */
const SKIN = { least: 0.7, margin: 0.4 };
/** Anything narrower is laid as plain skin. */
const LEAST_TOP = 0.6;
const LEAST_BRIDGE = 1.5;
/** The share of its border along which infill runs, to hold on to the wall. */
const ANCHORED = 0.35;
/** A line of fill ends in two corners, which are too close together to cost as much as two. */
const CORNERS_PER_LINE = 1.6;
const HOPS = { perOutline: 1.3, perPatch: 0.5 };
/** A tour of n scattered places has steps of about this share of their box's diagonal, over the root of n. */
const TOUR_STEP = 0.7;

/** Slicers take extra care over a loop of up to 6.5 mm radius. */
const SMALL_LOOP = 2 * Math.PI * 6.5;
/** In radians: a smaller bend is only where the layer crossed a face's diagonal. */
const LEAST_TURN = 0.02;
/** As shares of the nozzle's width: the narrowest line, and the thinnest feature that gets one. */
const NARROWEST_LINE = 0.85;
const THINNEST_FEATURE = 0.25;

/** Lines have round sides and press into each other, so they lie closer than their width. */
export const spacingOf = (width: number, layerHeight: number) => width - layerHeight * (1 - Math.PI / 4);

/** How a layer is filled inside its walls. */
type Fills = Record<'infill' | 'skin' | 'top' | 'bridge', Hatch>;

/**
 * Divides each layer into walls, solid skins and sparse infill, as a slicer does, without laying out their lines.
 * Each of `layers` stands for `stride` printed ones.
 */
export function planLayers(layers: readonly PrintLayer[], printer: Printer, stride: number): LayerWork[] {
  const [above, below] = [printer.topLayers, printer.bottomLayers].map((count) => Math.ceil(count / stride));
  const hatcher = new Hatcher(layers);
  const inset = printer.walls * spacingOf(printer.lineWidth, printer.layerHeight);
  const cuts = layers.map((layer) => hatcher.cut(layer, inset));
  const insides = cuts.map(({ inside }) => withoutSlivers(inside, LEAST_INSIDE));
  // What is inside the model for several layers above and below needs no skin.
  const cores = intersectRuns(insides, below + 1 + above);
  let firm = cuts[0].whole;
  return layers.map((layer, index) => {
    const { whole } = cuts[index];
    const inside = insides[index];
    const core = cores[index - below] ?? [];
    const infill = without(inside, widen(withoutSlivers(without(inside, core), SKIN.least), SKIN.margin));
    const solid = without(inside, infill);
    const top = withoutSlivers(without(solid, cuts[index + 1]?.whole ?? []), LEAST_TOP);
    const covered = without(solid, top);
    const bridge = withoutSlivers(without(covered, firm), LEAST_BRIDGE);
    const skin = without(covered, bridge);
    firm = without(whole, infill);

    // Scaling by the true area takes out most of the error of having few scan lines.
    const pitch = lengthOf(whole) > 0 ? layer.area / lengthOf(whole) : 0;
    const patches = [infill, skin, top, bridge].reduce((sum, hatch) => sum + hatcher.countPatches(hatch), 0);
    const hops = HOPS.perOutline * layer.outlines.length + HOPS.perPatch * patches;
    return {
      lines: [
        ...wallsOf(layer, layer.area - lengthOf(inside) * pitch, printer),
        ...fillsOf({ infill, skin, top, bridge }, pitch, printer),
      ].filter(({ length }) => length > 0),
      hops,
      hopLength: (TOUR_STEP * Math.hypot(...sidesOf(layer))) / Math.sqrt(Math.max(1, hops)),
    };
  });
}

function fillsOf(fills: Fills, pitch: number, printer: Printer): Lines[] {
  const { layerHeight, lineWidth, nozzle } = printer;
  const fill = (move: keyof Fills, width: number, density = 1): Lines => {
    const spacing = spacingOf(width, layerHeight);
    const linesPerChord = (pitch * density) / spacing;
    return {
      move,
      length: lengthOf(fills[move]) * linesPerChord,
      section: spacing * layerHeight,
      corners: CORNERS_PER_LINE * (fills[move].length / 2) * linesPerChord,
      turn: Math.PI / 2,
    };
  };
  const infill = fill('infill', lineWidth, printer.infill);
  // By Cauchy's formula, a border is π/2 times as long as its crossings times their pitch.
  const anchors = ANCHORED * (Math.PI / 2) * fills.infill.length * pitch;
  return [
    { ...infill, length: infill.length + anchors },
    fill('skin', lineWidth),
    fill('top', nozzle),
    fill('bridge', lineWidth),
  ];
}

/** The width and depth of the box around a layer. */
export function sidesOf({ outlines }: PrintLayer): number[] {
  return [0, 1].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const { points } of outlines) {
      for (let i = axis; i < points.length; i += 2) {
        least = Math.min(least, points[i]);
        most = Math.max(most, points[i]);
      }
    }
    return Math.max(0, most - least);
  });
}

/** The lines that cover `area` along the outlines. Where there is no room for all, there are fewer and wider ones. */
function wallsOf(
  layer: PrintLayer,
  area: number,
  { layerHeight, lineWidth, nozzle, walls }: Printer,
): Lines[] {
  const thickness = (2 * area) / layer.perimeter;
  if (!(thickness > THINNEST_FEATURE * nozzle)) return [];
  const count = Math.min(2 * walls, Math.max(1, Math.round(thickness / spacingOf(lineWidth, layerHeight))));
  const length = (count * layer.perimeter) / 2;
  const section = Math.max(thickness / count, spacingOf(NARROWEST_LINE * nozzle, layerHeight)) * layerHeight;
  const outer = Math.min(length, layer.perimeter);
  const loops = layer.outlines.map(measureLoop);
  const along = (move: Lines['move'], isSmall: boolean, total: number): Lines => {
    const own = loops.filter((loop) => loop.length <= SMALL_LOOP === isSmall);
    const sum = (measure: 'length' | 'corners' | 'turning') =>
      own.reduce((all, loop) => all + loop[measure], 0);
    const rounds = total / layer.perimeter;
    return {
      move,
      length: sum('length') * rounds,
      section,
      corners: sum('corners') * rounds,
      turn: sum('turning') / sum('corners'),
    };
  };
  return [
    along('outerWall', false, outer),
    along('innerWall', false, length - outer),
    along('smallLoop', true, length),
  ];
}

function measureLoop({ points, perimeter }: LayerOutline): {
  length: number;
  corners: number;
  turning: number;
} {
  const loop = { length: perimeter, corners: 0, turning: 0 };
  const end = points.length;
  let [lastX, lastY] = [points[0] - points[end - 2], points[1] - points[end - 1]];
  for (let i = 0; i < end; i += 2) {
    const x = points[(i + 2) % end] - points[i];
    const y = points[(i + 3) % end] - points[i + 1];
    if (x === 0 && y === 0) continue;
    const [sine, cosine] = [Math.abs(lastX * y - lastY * x), lastX * x + lastY * y];
    if (sine > LEAST_TURN * cosine) {
      loop.corners++;
      loop.turning += Math.atan2(sine, cosine);
    }
    lastX = x;
    lastY = y;
  }
  return loop;
}
