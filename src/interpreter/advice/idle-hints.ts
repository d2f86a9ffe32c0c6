import { variablesByName } from '../../builtins/catalogue.js';
import { codeOf, diagnosticAt, type UnlocatedDiagnostic } from '../../language/diagnostic.js';
import type { Fix } from '../../language/fix.js';
import type { AssignNode, Node } from '../../language/tree.js';
import { message } from '../../messages/message.js';
import { changeTo } from './labelled-fix.js';
import type { Review } from './review.js';
import { diagnosticFor, rewriteLine } from './rewrite-line.js';
import { areSoundLines, formsOf } from './soundness.js';
import { settingMeantBy } from './usage.js';

// Hints for code that runs without an error, and yet does nothing.

const MOST_HINTS = 5;

/** Turns every assignment to a variable into one to a setting. */
export function asSetting(
  { usage, lines, translator }: Review,
  name: string,
  setting: string,
): Fix | undefined {
  const edits = [];
  for (const node of usage.assignments.get(name) ?? []) {
    const value = translator.value(lines.textOf(node.value), variablesByName.get(setting)!.kind);
    if (!value || node.start < (edits.at(-1)?.end ?? 0)) return undefined;
    edits.push(lines.replace(node, `${setting} = ${value.code}`));
  }
  return edits.length > 0 ? changeTo(edits[0].text, ...edits) : undefined;
}

function hintWithCode({ lines }: Review, node: Node, code: string): UnlocatedDiagnostic {
  const reason = message('does-nothing.meant', { sample: code.replaceAll('\n', ', ') });
  return diagnosticAt(node, reason, 'hint', changeTo(code, lines.replace(node, code)));
}

/** `colour = "blue"` and `move = 10` only make variables. */
function idleVariable(review: Review, name: string, [first]: readonly AssignNode[]) {
  const { usage, tree } = review;
  const meant = settingMeantBy(name, usage, tree);
  if (meant)
    return diagnosticAt(
      first.target,
      message('misspelt-setting', { name, meant }),
      'hint',
      asSetting(review, name, meant),
    );
  const isCommand =
    /^(forward|back|left|right|turn)$/.test(name) ||
    formsOf(name, tree.names).some(
      ({ category, gives }) => gives !== 'value' && ['move', 'shapes', 'output'].includes(category),
    );
  if (!isCommand || usage.read.has(name) || (usage.called.has(name) && first.value.kind !== 'number'))
    return undefined;
  const call = `${name} ${review.lines.textOf(first.value)}`;
  const code = review.translator.line(call)?.code ?? (areSoundLines(call, tree.names) ? call : undefined);
  return code === undefined ? undefined : hintWithCode(review, first, code);
}

/** `x == 5` and `forward` work something out and drop it. */
function droppedValue(review: Review, node: Node): UnlocatedDiagnostic | undefined {
  const typed = review.lines.textOf(node);
  const code = node.kind === 'string' ? `print ${typed}` : review.translator.line(typed)?.code;
  return code === undefined ? undefined : hintWithCode(review, node, code);
}

/** A slip that caused no error, such as an `elif` in a branch that was not taken. */
function quietSlip(review: Review, node: Node): UnlocatedDiagnostic | undefined {
  const { lines, translator } = review;
  const rewritten = rewriteLine(lines, translator, lines.at(node.start)!);
  if (!rewritten || !review.hasPlaceFor(rewritten)) return undefined;
  const hint = diagnosticFor(lines, rewritten, []);
  return { ...hint, code: codeOf(hint.message), severity: 'hint' };
}

export function idleHints(review: Review): UnlocatedDiagnostic[] {
  const { assignments, dropped, unknown, misordered } = review.usage;
  const hints: UnlocatedDiagnostic[] = [];
  for (const [name, nodes] of assignments) {
    const hint = hints.length < MOST_HINTS && idleVariable(review, name, nodes);
    if (hint) hints.push(hint);
  }
  return [
    ...hints,
    ...dropped.slice(0, MOST_HINTS).flatMap((node) => droppedValue(review, node) ?? []),
    ...[...unknown, ...misordered].slice(0, MOST_HINTS).flatMap((node) => quietSlip(review, node) ?? []),
  ];
}
