import type { PrintReport } from './report.js';

export type PrintVerdict = 'fine' | 'supports' | 'worry' | 'partial';

/** A report in a word. It is `fine` only if everything was looked for and nothing was found. */
export function verdictOf({ findings, unchecked }: PrintReport): PrintVerdict {
  if (findings.length === 0) return unchecked.length === 0 ? 'fine' : 'partial';
  return findings.every(({ supportable }) => supportable) ? 'supports' : 'worry';
}
