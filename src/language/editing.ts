import { is, isComment, widthOf } from './lexer.js';
import { Nesting } from './nesting.js';
import { plainSigns } from './plain-forms.js';
import { INDENT, type Span } from './source.js';
import type { Construct, Token, Tree } from './tree.js';
import { walk } from './walk.js';

// What a text editor asks. All of it works on half-typed programs.

const holds = ({ start, end }: Span, offset: number) => start <= offset && offset <= end;
const matters = (token: Token) => token.kind !== 'space' && !isComment(token);

/** The construct whose `repeat`, `else`, `end` or other keyword touches the offset. */
export function constructAt(tree: Tree, offset: number): Construct | undefined {
  return tree.constructs.find(({ keywords }) => keywords.some((keyword) => holds(keyword, offset)));
}

/** How many columns to indent a line that starts at the offset. */
export function indentationAt(tree: Tree, offset: number): number {
  const nesting = new Nesting(tree);
  for (const token of tree.tokens) {
    if (token.start < offset) nesting.pass(token);
    else if (token.kind !== 'space') {
      const closed = nesting.closedBy(token);
      if (closed >= 0) return indentOf(tree, nesting.open[closed]);
      break;
    }
  }
  const opener = nesting.open.at(-1);
  return opener ? indentOf(tree, opener) + INDENT.length : 0;
}

function indentOf({ tokens }: Tree, token: Token): number {
  const first =
    tokens[tokens.findLastIndex(({ kind, start }) => kind === 'newline' && start < token.start) + 1];
  return first.kind === 'space' ? widthOf(first.text) : 0;
}

export interface NameInScope {
  readonly name: string;
  readonly kind: 'variable' | 'parameter' | 'function' | 'library';
  /** A function's parameters. */
  readonly parameters: readonly string[];
}

/** The program's own names that can be used at the offset. A parameter is offered only inside its function. */
export function namesAt(tree: Tree, offset: number): NameInScope[] {
  const found = new Map<string, NameInScope>();
  const offer = (name: string, kind: NameInScope['kind'], parameters: readonly string[] = []) => {
    if (kind !== 'variable' || !found.has(name)) found.set(name, { name, kind, parameters });
  };
  walk(tree.body.statements, (node) => {
    if (node.kind === 'import') offer(node.alias.name, 'library');
    else if (node.kind === 'for') offer(node.variable.name, 'variable');
    else if (node.kind === 'assign' && node.target.kind === 'name') offer(node.target.name, 'variable');
    if (node.kind !== 'define') return true;
    const parameters = node.parameters.map(({ name }) => name);
    offer(node.name.name, 'function', parameters);
    if (!holds(node, offset)) return false;
    for (const parameter of parameters) offer(parameter, 'parameter');
    return true;
  });

  // A construct that still lacks its `end` has no node, so its header is read from the tokens.
  for (const { keywords, closed } of tree.constructs) {
    if (closed || keywords[0].start > offset) continue;
    const [name, ...parameters] = namesAfter(tree, keywords[0]);
    if (name && is(keywords[0], 'for')) offer(name, 'variable');
    if (!name || !is(keywords[0], 'to')) continue;
    offer(name, 'function', parameters);
    for (const parameter of parameters) offer(parameter, 'parameter');
  }
  return [...found.values()];
}

function namesAfter({ tokens }: Tree, keyword: Token): string[] {
  const names: string[] = [];
  for (let i = tokens.indexOf(keyword) + 1; i < tokens.length; i++) {
    if (tokens[i].kind === 'name') names.push(tokens[i].value);
    else if (matters(tokens[i]) && !is(tokens[i], ',')) break;
  }
  return names;
}

export interface CallInProgress {
  /** With its library's prefix, if it has one. */
  readonly name: string;
  /** Which argument the offset is in, counting from 0. */
  argument: number;
  /** That argument's label, if it has one. */
  label: string | null;
}

/** The innermost call that is taking arguments at the offset. */
export function callAt(tree: Tree, offset: number): CallInProgress | undefined {
  const before = tree.tokens.filter((token) => token.start < offset && matters(token));
  const line = before.slice(before.findLastIndex(({ kind }) => kind === 'newline') + 1);
  if (is(line[0], 'to') && !line.some((token) => is(token, '='))) return undefined;
  const { functions, variables, aliases } = tree.names;
  // Null stands for an open bracket.
  const open: (CallInProgress | null)[] = [];
  const closeCalls = () => (open.length = open.lastIndexOf(null) + 1);
  const isFull = (call?: CallInProgress | null) =>
    call && call.argument + 1 >= (functions.get(call.name)?.most ?? Infinity);

  line.forEach((token, i) => {
    const next: Token | undefined = line[i + 1];
    const top = () => open.at(-1);
    if (token.kind === 'name' && is(next, ':')) {
      while (open.at(-2) && !functions.get(top()?.name ?? '')?.parameters.includes(token.value)) open.pop();
      const call = top();
      if (call) call.label = token.value;
    } else if (token.kind === 'name') {
      const imported = i > 0 && aliases.has(line[i - 1].value) && line[i - 1].end === token.start;
      const usedAsVariable =
        variables.has(token.value) && next !== undefined && !/^[\p{L}\p{N}."({]/u.test(plainSigns(next.text));
      const takes =
        imported || ((functions.get(token.value)?.most ?? 0) > 0 && !usedAsVariable && !is(next, '='));
      const name = imported ? line[i - 1].value + token.value : token.value;
      if (takes && token.end < offset) open.push({ name, argument: 0, label: null });
    } else if (is(token, ',')) {
      while (open.length > 1 && isFull(top())) open.pop();
      const call = top();
      if (call) Object.assign(call, { argument: call.argument + 1, label: null });
    } else if (['(', '{', '['].some((sign) => is(token, sign))) open.push(null);
    else if ([')', '}', ']'].some((sign) => is(token, sign))) open.length = Math.max(0, closeCalls() - 1);
    else if (is(token, 'then') || is(token, 'else')) closeCalls();
  });
  return open.findLast((call) => call !== null);
}
