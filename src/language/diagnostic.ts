import { message, type Message } from '../messages/message.js';
import type { Fix } from './fix.js';
import { lineStarts, type Span } from './source.js';

/** An error ends the run; a hint only advises. */
export type Severity = 'error' | 'hint';

/** What the parser and the runtime report. `locate` adds the line and column. */
export interface UnlocatedDiagnostic {
  readonly severity: Severity;
  /** Names the mistake, such as `unknown-name`. It survives when the message is wrapped in another. */
  readonly code: string;
  readonly message: Message;
  readonly span: Span;
  readonly fix?: Fix;
}

/** A message about a place in a program. */
export interface Diagnostic extends UnlocatedDiagnostic {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** A message's id, less the attribute that picks one of a code's several sentences. */
export function codeOf({ id }: Message): string {
  return id.split('.')[0];
}

export function diagnosticAt(
  { start, end }: Span,
  reason: Message,
  severity: Severity = 'error',
  fix?: Fix,
): UnlocatedDiagnostic {
  return { severity, code: codeOf(reason), message: reason, span: { start, end }, ...(fix && { fix }) };
}

/** Gives diagnostics their lines and columns, errors first. */
export function locate(source: string, diagnostics: readonly UnlocatedDiagnostic[]): Diagnostic[] {
  const starts = diagnostics.length > 0 ? lineStarts(source) : [];
  const located = diagnostics.map((diagnostic): Diagnostic => {
    const { severity, message: reason, span } = diagnostic;
    const index = starts.findLastIndex((lineStart) => lineStart <= span.start);
    const blamesDash = severity === 'error' && hasEnDash(source.slice(starts[index], starts[index + 1]));
    return {
      ...diagnostic,
      message: blamesDash ? message('with-en-dash-note', { reason }) : reason,
      line: index + 1,
      column: span.start - starts[index] + 1,
    };
  });
  return located.sort((a, b) => Number(a.severity === 'hint') - Number(b.severity === 'hint'));
}

/** A word processor may turn a comment's `--` into an en dash, which is read as a minus. */
function hasEnDash(line: string): boolean {
  return line.replace(/["“][^"”]*["”]|(?:--|—).*/g, '').includes('–');
}
