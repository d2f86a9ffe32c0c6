import type { PrintFinding, PrintReport } from '../../geometry/printing/report.js';

export type PrintVerdict = 'fine' | 'supports' | 'worry' | 'partial';

/** Supports could not be got out of a sealed hollow. */
const needsSupports = ({ kind, message }: PrintFinding): boolean =>
  kind === 'island' || (kind === 'overhang' && message.id !== 'finding-sealed-roof');

/** A report in a word. It is `fine` only if everything was looked for and nothing was found. */
export function verdictOf({ findings, unchecked }: PrintReport): PrintVerdict {
  if (findings.length === 0) return unchecked.length === 0 ? 'fine' : 'partial';
  return findings.every(needsSupports) ? 'supports' : 'worry';
}
