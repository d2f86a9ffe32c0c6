import { calibrate, type Calibration, type PrintEstimate } from '../../geometry/printing/printers.js';
import { t } from '../../messages/format.js';
import { formatDuration } from '../../messages/duration.js';

export type TypedFigures = Readonly<Record<'hours' | 'minutes' | 'grams', string>>;

/** Nothing if it was left empty, and NaN if it is no plain number. A unit after it is passed over. */
function readFigure(typed: string): number | undefined {
  if (typed.trim() === '') return undefined;
  const digits = /^\s*(\d*[.,]?\d+)\s*(h|min|g)?\s*$/i.exec(typed)?.[1];
  return Number(digits?.replace(',', '.'));
}

/** The calibration that a real print gives, or the reason why it gives none. */
export function correctionFrom(
  typed: TypedFigures,
  current: Calibration,
  estimated: PrintEstimate,
): { readonly calibration: Calibration } | { readonly refusal: string } {
  const figures = [typed.hours, typed.minutes, typed.grams].map(readFigure);
  if (figures.every((figure) => figure === undefined)) return { refusal: t('print-correct-empty') };
  if (figures.some(Number.isNaN)) return { refusal: t('print-correct-not-a-number') };
  const [hours, minutes, grams] = figures;
  const time = (hours ?? minutes) === undefined ? undefined : 60 * (hours ?? 0) + (minutes ?? 0);
  const result = calibrate(current, estimated, { minutes: time, grams });
  if ('calibration' in result) return result;
  const { refused, least, most } = result;
  return {
    refusal:
      refused === 'grams'
        ? t('print-correct-odd-weight', { least, most })
        : t('print-correct-odd-time', { least: formatDuration(least), most: formatDuration(most) }),
  };
}
