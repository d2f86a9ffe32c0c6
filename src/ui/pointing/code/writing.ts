import { builtinsByName } from '../../../builtins/catalogue.js';
import { applyEdits, type TextEdit } from '../../../language/fix.js';
import type { Span } from '../../../language/source.js';
import type { CallNode, Node, Tree } from '../../../language/tree.js';
import { walk } from '../../../language/walk.js';
import { message } from '../../../messages/message.js';
import { fail } from '../../../messages/user-error.js';
import { roundTo } from '../snapping/rounding.js';

/** A program's new text, and the part of it that the child should be shown. */
export interface Rewrite {
  readonly source: string;
  readonly written: Span;
}

export const replace = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });

/** The edits may come in any order. */
export const edited = ({ source }: Tree, edits: readonly TextEdit[]): string =>
  applyEdits(
    source,
    edits.toSorted((a, b) => a.start - b.start || a.end - b.end),
  );

export const isCallTo = (node: Node | undefined, ...names: string[]): node is CallNode =>
  node?.kind === 'call' && names.includes(node.callee.name);

const definedNames = new WeakMap<Tree, Set<string>>();

/** Whether a call by this name reaches the builtin, and not a function of the program's own. */
export function isBuiltin(tree: Tree, name: string): boolean {
  if (!definedNames.has(tree)) {
    const names = new Set<string>();
    walk(tree.body.statements, (node) => void (node.kind === 'define' && names.add(node.name.name)));
    definedNames.set(tree, names);
  }
  return builtinsByName.has(name) && !definedNames.get(tree)!.has(name);
}

/** After a name that is also a variable's, a minus would subtract. */
export function numberText(tree: Tree, value: number, after?: string): string {
  const text = String(roundTo(value, 1e-6));
  return value < 0 && after !== undefined && tree.names.variables.has(after) ? `(${text})` : text;
}

/** A call to a builtin. Fails if the program has taken its name for something else. */
export function callText(tree: Tree, name: string, ...args: readonly (number | string)[]): string {
  if (!isBuiltin(tree, name) || (args.length === 0 && tree.names.variables.has(name)))
    fail(message('pointing-name-taken', { name }));
  const texts = args.map((value, index) =>
    typeof value === 'string' ? value : numberText(tree, value, index === 0 ? name : undefined),
  );
  return `${name} ${texts.join(', ')}`.trimEnd();
}

const lineBreakOf = ({ source }: Tree) => /\r\n?|\n/.exec(source)?.[0] ?? '\n';
const lineStartAt = ({ tokens }: Tree, offset: number) =>
  tokens.findLast(({ kind, end }) => kind === 'newline' && end <= offset)?.end ?? 0;
const lineEndAt = ({ tokens, source }: Tree, offset: number) =>
  tokens.find(({ kind, start }) => kind === 'newline' && start >= offset)?.start ?? source.length;
const indentAt = (tree: Tree, offset: number) =>
  /^[ \t]*/.exec(tree.source.slice(lineStartAt(tree, offset), offset))![0];

/** Adds a line above a statement. */
export function insertBefore(tree: Tree, statement: Span, line: string): TextEdit {
  const start = lineStartAt(tree, statement.start);
  return { start, end: start, text: indentAt(tree, statement.start) + line + lineBreakOf(tree) };
}

/** Adds lines below the one on which a statement ends, so that its comment stays with it. */
export function insertAfter(tree: Tree, statement: Span, lines: readonly string[]): TextEdit {
  const start = lineEndAt(tree, statement.end);
  const opening = lineBreakOf(tree) + indentAt(tree, statement.start);
  return { start, end: start, text: lines.map((line) => opening + line).join('') };
}

/** Takes a statement away, with its line unless that has a comment. It must not be the program's first. */
export function removeStatement(tree: Tree, { start, end }: Span): TextEdit {
  const line = { start: lineStartAt(tree, start), end: lineEndAt(tree, end) };
  const alone = tree.source.slice(line.start, line.end).trim().length === end - start;
  const lineBreak = tree.tokens.find((token) => token.end === line.start)!;
  return alone ? { start: lineBreak.start, end: line.end, text: '' } : { start, end, text: '' };
}

/** The top-level statements, but for the definitions that close the program. */
export function mainStatements({ body: { statements } }: Tree): readonly Node[] {
  return statements.slice(0, statements.findLastIndex(({ kind }) => kind !== 'define') + 1);
}

/** Adds lines that will run last. They join the program's last stack of blocks, and never a definition's. */
export function append(tree: Tree, lines: readonly string[]): TextEdit {
  const { source, body } = tree;
  const main = mainStatements(tree);
  if (main.length > 0 && main.length < body.statements.length) return insertAfter(tree, main.at(-1)!, lines);
  const lineBreak = lineBreakOf(tree);
  const start = source.trimEnd() === '' ? 0 : lineEndAt(tree, source.trimEnd().length);
  const gap = start === 0 ? '' : lineBreak.repeat(main.length < body.statements.length ? 2 : 1);
  return { start, end: start, text: gap + lines.join(lineBreak) + (source === '' ? lineBreak : '') };
}
