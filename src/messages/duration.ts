import { t } from './format.js';

/** No more exactly than an estimate deserves: to the minute, then to five, then to the hour. */
export function formatDuration(exactMinutes: number): string {
  const step = exactMinutes < 60 ? 1 : exactMinutes < 600 ? 5 : 60;
  const total = Math.max(1, step * Math.round(exactMinutes / step));
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  if (hours === 0) return t('print-minutes', { minutes });
  return minutes === 0 ? t('print-hours', { hours }) : t('print-hours-and-minutes', { hours, minutes });
}
