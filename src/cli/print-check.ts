import type { PrintSummary } from '../engine/print-summary.js';
import { formatDuration } from '../messages/duration.js';
import { formatMessage, t } from '../messages/format.js';
import { message } from '../messages/message.js';
import { describeProblem } from './terminal.js';

const VERDICT_WORDS = {
  fine: 'print-fine',
  supports: 'print-remedy-supports',
  worry: 'cli-print-worry',
  partial: 'print-partial',
} as const;

const tenths = (value: number) => Math.round(10 * value) / 10;

/** What `--json` adds. A reader that sees no findings must not take a partial check for a clean one. */
export function printJsonOf({ findings, unchecked, minutes, grams }: PrintSummary) {
  return {
    findings: findings.map(({ kind, line, message }) => ({ kind, line, message: formatMessage(message) })),
    minutes: tenths(minutes),
    grams: Number(grams.toPrecision(4)),
    ...(unchecked.length > 0 && { unchecked }),
  };
}

export function describePrint(file: string, text: string, summary: PrintSummary): string {
  const { verdict, findings, unchecked, minutes, grams } = summary;
  return [
    ...findings.map(({ kind, ...finding }) =>
      describeProblem(file, text, {
        ...finding,
        message: message('cli-finding', { kind, reason: finding.message }),
      }),
    ),
    t(VERDICT_WORDS[verdict]),
    ...(verdict !== 'partial' && unchecked.length > 0 ? [t('print-partial')] : []),
    ...(minutes > 0 ? [t('print-estimate', { time: formatDuration(minutes), grams })] : []),
  ].join('\n');
}
