import { type LayerWork, type Lines, planLayers, sidesOf, spacingOf } from './estimate-lines.js';
import type { PrintLayer } from './layers.js';
import type { Printer, PrintEstimate } from './printers.js';

/** Of PLA. */
const GRAMS_PER_CUBIC_MM = 0.00124;
/** To prime the nozzle, and park it afterwards. Heating is not counted, as slicers do not count it. */
const START_AND_END_SECONDS = 14;
/** A line drawn round the first few layers. */
const SKIRT = { layers: 3, distance: 2, leastLength: 135 };
/** To pull the filament back before a hop, and push it out again. */
const RETRACTION_SECONDS = 0.08;
const BISECTIONS = 12;

/** How long a print takes and what it weighs, without supports. A huge model may be cut every `cutEvery` millimetres, not every layer. */
export function estimatePrint(
  layers: readonly PrintLayer[],
  printer: Printer,
  cutEvery = printer.layerHeight,
): PrintEstimate {
  const stride = cutEvery / printer.layerHeight;
  const filled = layers.findIndex(({ area }) => area > 0);
  if (filled < 0) return { minutes: 0, grams: 0 };
  let [seconds, volume] = [START_AND_END_SECONDS, 0];
  const skirt = skirtAround(layers[filled], printer);
  planLayers(layers.slice(filled), printer, stride).forEach((planned, index) => {
    const work = index < SKIRT.layers ? { ...planned, lines: [...planned.lines, skirt] } : planned;
    seconds += stride * secondsFor(work, index === 0, printer);
    for (const { length, section } of work.lines) volume += stride * length * section;
  });
  const { calibration } = printer;
  return {
    minutes: (seconds / 60) * calibration.minutes,
    grams: volume * GRAMS_PER_CUBIC_MM * calibration.grams,
  };
}

function skirtAround(layer: PrintLayer, { lineWidth, layerHeight }: Printer): Lines {
  const [width, depth] = sidesOf(layer);
  return {
    move: 'outerWall',
    length: Math.max(SKIRT.leastLength, 2 * (width + depth) + 2 * Math.PI * SKIRT.distance),
    section: spacingOf(lineWidth, layerHeight) * layerHeight,
    corners: 4,
    turn: Math.PI / 2,
  };
}

function secondsFor({ lines, hops, hopLength }: LayerWork, isFirst: boolean, printer: Printer): number {
  const { speeds, accelerations, jerk, lift } = printer;
  const wanted = lines.map(({ move, section }) =>
    Math.min(speeds[isFirst ? 'firstLayer' : move], printer.maxFlow / section),
  );
  const hopping = hops * (hopLength / speeds.travel + (2 * lift.height) / lift.speed + RETRACTION_SECONDS);
  const limit = coolingLimit(lines, wanted, printer.minLayerTime - hopping, printer.minSpeed);
  const hop =
    secondsToMove(hopLength, speeds.travel, jerk, accelerations.fill) +
    2 * secondsToMove(lift.height, lift.speed, 0, lift.acceleration) +
    RETRACTION_SECONDS;
  return lines.reduce((seconds, { move, length, corners, turn }, index) => {
    const isWall = move === 'outerWall' || move === 'innerWall' || move === 'smallLoop';
    const acceleration = accelerations[isFirst ? 'firstLayer' : isWall ? 'wall' : 'fill'];
    const atCorner = corners > 0 ? jerk / Math.sin(Math.min(turn, Math.PI / 2)) : Infinity;
    const stretches = corners || 1;
    return (
      seconds +
      stretches * secondsToMove(length / stretches, Math.min(wanted[index], limit), atCorner, acceleration)
    );
  }, hops * hop);
}

/** The top speed at which the lines take at least `seconds`. Like a slicer, it slows the fastest first and ignores acceleration. */
function coolingLimit(
  lines: readonly Lines[],
  speeds: readonly number[],
  seconds: number,
  slowest: number,
): number {
  const isTooQuick = (limit: number) =>
    lines.reduce((sum, { length }, index) => sum + length / Math.min(speeds[index], limit), 0) < seconds;
  if (!isTooQuick(Infinity)) return Infinity;
  let [low, high] = [slowest, Math.max(slowest, ...speeds)];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isTooQuick(middle)) high = middle;
    else low = middle;
  }
  return low;
}

/** A straight move that begins and ends at `endSpeed`, and reaches `speed` if it is long enough. */
function secondsToMove(length: number, speed: number, endSpeed: number, acceleration: number): number {
  if (endSpeed >= speed) return length / speed;
  const peak = Math.min(speed, Math.sqrt(endSpeed ** 2 + acceleration * length));
  return length / peak + (peak - endSpeed) ** 2 / (acceleration * peak);
}
