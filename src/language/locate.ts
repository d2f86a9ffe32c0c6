import { EN_DASH_NOTE } from './messages/hints.js';
import type { Diagnostic } from './mistake.js';
import type { Problem } from './problem.js';

/** The offset at which each line starts. */
function lineStarts(source: string): number[] {
  return [0, ...Array.from(source.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
}

/** Counts from 1. */
export function lineAt(source: string, offset: number): number {
  return lineStarts(source.slice(0, offset)).length;
}

/** Gives diagnostics their lines and columns, errors first. */
export function locate(source: string, diagnostics: readonly Diagnostic[]): Problem[] {
  const starts = diagnostics.length > 0 ? lineStarts(source) : [];
  const problems = diagnostics.map(({ severity, code, message, span: { start, end } }): Problem => {
    const index = starts.findLastIndex((lineStart) => lineStart <= start);
    const bareLine = source.slice(starts[index], starts[index + 1]).replace(/["“][^"”]*["”]|(?:--|—).*/g, '');
    const note = severity === 'error' && bareLine.includes('–') ? ` ${EN_DASH_NOTE}` : '';
    return {
      severity,
      code,
      message: message + note,
      span: { start, end },
      line: index + 1,
      column: start - starts[index] + 1,
    };
  });
  return problems.sort((a, b) => Number(a.severity === 'hint') - Number(b.severity === 'hint'));
}
