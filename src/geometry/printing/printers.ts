/** The kinds of line that a printer lays down, each at its own pace, and the moves between them. */
export type NozzleMove =
  | 'outerWall'
  | 'innerWall'
  | 'smallLoop'
  | 'infill'
  | 'skin'
  | 'top'
  | 'bridge'
  | 'firstLayer'
  | 'travel';

/** A filament printer with its slicer's usual settings for PLA. Lengths are in millimetres and times in seconds. */
export interface Printer {
  readonly nozzle: number;
  readonly layerHeight: number;
  readonly lineWidth: number;
  readonly walls: number;
  readonly topLayers: number;
  readonly bottomLayers: number;
  /** The share of the inside that is filled. */
  readonly infill: number;
  readonly speeds: Readonly<Record<NozzleMove, number>>;
  readonly accelerations: Readonly<Record<'wall' | 'fill' | 'firstLayer', number>>;
  /** The change of speed that needs no acceleration, as at a corner. */
  readonly jerk: number;
  /** The most plastic that it can melt, in cubic millimetres a second. */
  readonly maxFlow: number;
  /** A smaller layer is slowed, though never below `minSpeed`, so that it can cool. */
  readonly minLayerTime: number;
  readonly minSpeed: number;
  /** How the nozzle is lifted clear for a move between lines. */
  readonly lift: { readonly height: number; readonly speed: number; readonly acceleration: number };
  readonly calibration: Calibration;
}

export interface PrintEstimate {
  readonly minutes: number;
  readonly grams: number;
}

/** What a printer's estimates are multiplied by. */
export type Calibration = PrintEstimate;

export const UNCALIBRATED: Calibration = { minutes: 1, grams: 1 };

/** A factor beyond these is likelier a slip, such as hours for minutes, than a real printer. */
export const CALIBRATION_LIMITS = {
  minutes: { least: 0.2, most: 5 },
  grams: { least: 1 / 3, most: 3 },
} as const;

export const PRINTERS = {
  /** A bed-slinger: the Prusa i3 MK3S at "0.20mm SPEED". */
  classic: {
    nozzle: 0.4,
    layerHeight: 0.2,
    lineWidth: 0.45,
    walls: 2,
    topLayers: 6,
    bottomLayers: 4,
    infill: 0.2,
    speeds: {
      outerWall: 35,
      innerWall: 60,
      smallLoop: 25,
      infill: 200,
      skin: 200,
      top: 50,
      bridge: 25,
      firstLayer: 20,
      travel: 180,
    },
    accelerations: { wall: 800, fill: 1000, firstLayer: 800 },
    jerk: 8,
    maxFlow: 15,
    minLayerTime: 15,
    minSpeed: 15,
    lift: { height: 0.4, speed: 12, acceleration: 200 },
    calibration: UNCALIBRATED,
  },
  /** A CoreXY machine with input shaping. */
  fast: {
    nozzle: 0.4,
    layerHeight: 0.2,
    lineWidth: 0.45,
    walls: 2,
    topLayers: 5,
    bottomLayers: 3,
    infill: 0.15,
    speeds: {
      outerWall: 200,
      innerWall: 300,
      smallLoop: 100,
      infill: 270,
      skin: 250,
      top: 200,
      bridge: 50,
      firstLayer: 50,
      travel: 500,
    },
    accelerations: { wall: 5000, fill: 10000, firstLayer: 500 },
    jerk: 9,
    maxFlow: 18,
    minLayerTime: 6,
    minSpeed: 20,
    lift: { height: 0.4, speed: 20, acceleration: 500 },
    calibration: UNCALIBRATED,
  },
} as const satisfies Record<string, Printer>;

export type PrinterName = keyof typeof PRINTERS;

export function printerNamed(stored: string): PrinterName {
  return Object.hasOwn(PRINTERS, stored) ? (stored as PrinterName) : 'classic';
}

function isBelievable(measure: keyof Calibration, factor: unknown): factor is number {
  const { least, most } = CALIBRATION_LIMITS[measure];
  return typeof factor === 'number' && factor >= least && factor <= most;
}

/** The printer with a stored calibration. A factor that is missing or past its limits counts as 1. */
export function withCalibration(printer: Printer, stored?: Partial<Calibration> | null): Printer {
  const factor = (measure: keyof Calibration) => {
    const value = stored?.[measure];
    return isBelievable(measure, value) ? value : 1;
  };
  return { ...printer, calibration: { minutes: factor('minutes'), grams: factor('grams') } };
}

export type CalibrationResult =
  | { readonly calibration: Calibration }
  /** The figure that cannot be right, and the range in which it would be believed. */
  | { readonly refused: keyof Calibration; readonly least: number; readonly most: number };

/**
 * Corrects a printer from one real print. `estimated` is what was said of that print under the `current` calibration.
 * A figure that is left out of `real` keeps its factor.
 */
export function calibrate(
  current: Calibration,
  estimated: PrintEstimate,
  real: Partial<PrintEstimate>,
): CalibrationResult {
  const calibration = { ...current };
  for (const measure of ['minutes', 'grams'] as const) {
    const measured = real[measure];
    if (measured === undefined) continue;
    const uncorrected = estimated[measure] / current[measure];
    const factor = measured / uncorrected;
    const { least, most } = CALIBRATION_LIMITS[measure];
    if (!isBelievable(measure, factor))
      return { refused: measure, least: least * uncorrected, most: most * uncorrected };
    calibration[measure] = factor;
  }
  return { calibration };
}
