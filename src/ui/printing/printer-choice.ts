import { BEDS, bedNamed } from '../../geometry/printing/beds.js';
import {
  printerNamed,
  PRINTERS,
  withCalibration,
  type Calibration,
  type Printer,
} from '../../geometry/printing/printers.js';
import { preferences, type Preferences } from '../state/preferences.js';

/** This device's printer, with its correction. */
export function chosenPrinter(): Printer {
  const { printer, calibrations } = preferences.state;
  const name = printerNamed(printer);
  return withCalibration(PRINTERS[name], calibrations?.[name]);
}

export const chosenBed = () => BEDS[bedNamed(preferences.state.bed)];

/** Each printer keeps a correction of its own. */
export function storeCalibration(calibration: Calibration): void {
  const { printer, calibrations } = preferences.state;
  preferences.set({ calibrations: { ...calibrations, [printerNamed(printer)]: calibration } });
}

export function samePrinterChoice(a: Preferences, b: Preferences): boolean {
  return a.printer === b.printer && a.bed === b.bed && a.calibrations === b.calibrations;
}
