import { BUILTIN_NAMES } from '../../builtins/names.js';
import { diagnosticAt, type UnlocatedDiagnostic } from '../../language/diagnostic.js';
import { applyEdits, type TextEdit } from '../../language/fix.js';
import type { Span } from '../../language/source.js';
import { parseWith } from '../../language/syntax/parser.js';
import type { Tree } from '../../language/tree.js';
import { message, type MessageId } from '../../messages/message.js';
import { onlyAssignment, withFix } from './fixes.js';
import { idleHints } from './idle-hints.js';
import { withAdvice } from './other-advice.js';
import { Review } from './review.js';
import { diagnosticFor, editOf, rewriteLine, type RewrittenLine } from './rewrite-line.js';

/** Advice parses the program again, so a very long one goes without. */
const LONGEST_SOURCE = 100_000;
const MOST_REWRITES = 10;
/** How many lines are searched for slips that parse, such as a header that is taken for a call. */
const MOST_LINES_SEARCHED = 300;

/** The run-time errors that may come from how a line is written, and not from the values that reach it. */
const OF_WORDING: ReadonlySet<string> = new Set<MessageId>([
  'array-size',
  'decimal-comma',
  'has-no-items',
  'has-no-size',
  'import-needs-as',
  'minus-after-function',
  'missing-argument',
  'no-value-yet',
  'not-a-condition',
  'not-a-function',
  'repeat-count',
  'too-many-arguments',
  'unknown-label',
  'unknown-member',
  'unknown-name',
  'unquoted-text',
  'wrong-kind',
]);

const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

/** Where an offset is once the edits are made. */
const moved = (offset: number, edits: readonly TextEdit[]) =>
  edits.reduce((at, { start, end, text }) => (end <= offset ? at + text.length - (end - start) : at), offset);

/**
 * Rewrites each line with an error, and each that parsed as something that it was not meant to be.
 * An error that would go with those changes was only a knock-on, and is dropped.
 */
function adviseOnSyntax(review: Review, errors: readonly UnlocatedDiagnostic[]): UnlocatedDiagnostic[] {
  const { lines, translator, tree } = review;
  const errorOn = new Map(errors.toReversed().map((error) => [lines.at(error.span.start), error]));
  const rewritten: RewrittenLine[] = [];
  lines.all.forEach((line, index) => {
    const isWanted = errorOn.has(line) || (index < MOST_LINES_SEARCHED && !review.knows(line.words[0].value));
    if (!isWanted || lines.inArrays.has(line) || rewritten.length >= MOST_REWRITES) return;
    const found = rewriteLine(lines, translator, line);
    if (found) rewritten.push(found);
  });
  const advised: UnlocatedDiagnostic[] = [];
  for (const each of rewritten) {
    const isTaken = advised.some(({ fix }) => fix!.edits.some((edit) => overlap(edit, each.line)));
    if (!isTaken) advised.push(diagnosticFor(lines, each, rewritten, errorOn.get(each.line)));
  }
  const edits = rewritten.map((each) => editOf(lines, each));
  const left =
    edits.length > 0 ? parseWith(applyEdits(tree.source, edits), BUILTIN_NAMES).diagnostics : errors;
  const others = errors
    .filter(({ span }) => !rewritten.some(({ line }) => overlap(line, span)))
    .filter(({ span }) => left.some((error) => error.span.start === moved(span.start, edits)))
    .map((error, index) => (index < MOST_REWRITES ? withAdvice(review, causeOf(review, error)) : error));
  return [...advised, ...others].sort((a, b) => a.span.start - b.span.start);
}

/** An `end` is stray only in name when an unknown word above it has lines indented under it. */
function causeOf(review: Review, error: UnlocatedDiagnostic): UnlocatedDiagnostic {
  if (error.code !== 'stray-closer') return error;
  const { lines } = review;
  const closer = lines.at(error.span.start)!;
  const word = lines.all
    .slice(0, lines.all.indexOf(closer))
    .filter(({ indent }) => indent === closer.indent)
    .map(({ words }) => words[0])
    .findLast(({ kind, value }) => kind === 'name' && !review.knows(value));
  return word ? diagnosticAt(word, message('unknown-name.header', { name: word.value })) : error;
}

function adviseOnRun(review: Review, error: UnlocatedDiagnostic): UnlocatedDiagnostic {
  const { lines, translator } = review;
  if (['in-library', 'unknown-label.near'].includes(error.message.id)) return withFix(review, error);
  // A setting's value is found to be wrong only where it is used.
  const setting =
    { 'not-a-colour': '.rgb', 'sides-not-whole': 'nsides' }[error.code] ?? error.message.args?.setting;
  const assignment = typeof setting === 'string' ? onlyAssignment(review, setting) : undefined;
  const line =
    assignment || OF_WORDING.has(error.code) ? lines.at((assignment ?? error.span).start) : undefined;
  if (!line) return error.code === 'local-elsewhere' ? withAdvice(review, error) : withFix(review, error);
  const rewritten = lines.inArrays.has(line) ? undefined : rewriteLine(lines, translator, line);
  return rewritten && review.hasPlaceFor(rewritten)
    ? diagnosticFor(lines, rewritten, [], error)
    : withAdvice(review, error);
}

/**
 * Improves on what the parser and a run have found. A line in another language's words gets a message that says so,
 * whatever suggests code gets a fix, and code that does nothing gets a hint. None of it changes what a program does.
 */
export function advise(tree: Tree, found: readonly UnlocatedDiagnostic[]): readonly UnlocatedDiagnostic[] {
  if (tree.source.length > LONGEST_SOURCE || found.some(({ code }) => code === 'limit-nesting')) return found;
  const review = new Review(tree);
  if (tree.diagnostics.length > 0) return adviseOnSyntax(review, found);
  const advised = found.map((each) =>
    each.severity === 'error' ? adviseOnRun(review, each) : withFix(review, each),
  );
  if (found.some(({ severity }) => severity === 'error')) return advised;
  const idle = idleHints(review).filter(({ span }) => !found.some((each) => overlap(each.span, span)));
  return [...idle, ...advised];
}
