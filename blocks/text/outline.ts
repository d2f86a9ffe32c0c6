import type { Span } from '../../src/language/source.js';
import type { Body, DefineNode, ForNode, Identifier, Node, Parameter } from '../../src/language/tree.js';
import type { PieceType, Shape } from '../piece.js';
import { isSetting, shapeOfCall, type CallContext } from '../signatures.js';

/** Something in a node's text that has a place of its own on the block. */
export type Part =
  | { readonly field: string; readonly value: string; readonly span: Span }
  /** A socket without a node is an argument that the call lacks. */
  | { readonly socket: string; readonly node: Node | Parameter | null }
  | { readonly body: string; readonly node: Body };

/** The block for one node of the tree, before the nodes inside it are looked at. */
export interface Outline {
  readonly type: PieceType;
  readonly shape: Shape;
  /** In the order in which the block shows them. */
  readonly parts: readonly Part[];
}

export interface OutlineContext extends CallContext {
  readonly source: string;
  /** The first word or sign at or after an offset. */
  tokenFrom(offset: number): Span;
}

type Given = Part | false;

const outline = (type: PieceType, parts: readonly Given[] = [], shape: Shape = {}): Outline => ({
  type,
  shape,
  parts: parts.filter((part) => part !== false),
});
const socket = (name: string, node: Node | Parameter | null): Given => !!node && { socket: name, node };
const body = (name: string, node: Body | null): Given => !!node && { body: name, node };
const field = (name: string, value: string, span: Span): Part => ({ field: name, value, span });
const named = (identifier: Identifier, name = 'NAME') => field(name, identifier.name, identifier);
const extra = (present: unknown): Shape => (present ? { extra: true } : {});
const each = (prefix: string, nodes: readonly (Node | Parameter)[]) =>
  nodes.map((node, index) => socket(prefix + index, node));

function loop(node: ForNode, context: OutlineContext): Outline {
  const word = node.word !== 'in' && field('WORD', node.word, context.tokenFrom(node.variable.end));
  const parts = [
    named(node.variable),
    word,
    socket('FROM', node.from),
    socket('SECOND', node.second),
    socket('LIMIT', node.limit),
    socket('STEP', node.step),
    body('DO', node.body),
  ];
  const type = word ? 'for' : node.from ? 'for_range' : 'for_each';
  return outline(type, parts, { ...extra(node.step), ...(node.second ? { second: true } : {}) });
}

function definition({ name, parameters, body: statements }: DefineNode): Outline {
  const parts = [named(name), ...each('P', parameters), body('DO', statements)];
  return outline('define', parts, { count: parameters.length });
}

export const outlineOfParameter = (parameter: Parameter): Outline =>
  outline('parameter', [named(parameter), socket('VALUE', parameter.default)], extra(parameter.default));

function operatorType(operator: string): PieceType {
  if (operator === 'and' || operator === 'or') return 'logic';
  return /[=<>≈]/.test(operator) ? 'compare' : 'arithmetic';
}

/** Brackets have no block: they are part of the spelling of what is inside them. */
export function outlineOf(node: Node, context: OutlineContext): Outline {
  const textOf = ({ start, end }: Span) => context.source.slice(start, end);
  switch (node.kind) {
    case 'number':
      return outline('number', [field('NUMBER', textOf(node), node)]);
    case 'string':
      return outline('string', [field('STRING', node.value, node)]);
    case 'boolean':
      return outline('truth', [field('TRUTH', String(node.value), node)]);
    case 'nothing':
    case 'hole':
      return outline(node.kind);
    case 'name':
      return outline('variable', [named(node)]);
    case 'reference':
      return outline('reference', [named(node.target)]);
    case 'call': {
      const { shape, sockets } = shapeOfCall(node, context);
      const parts = shape.parameters!.map(({ folded }, index): Given => {
        const name = `A${index}`;
        return !folded && { socket: name, node: node.args[sockets.indexOf(name)]?.value ?? null };
      });
      return outline('call', parts, shape);
    }
    case 'array':
      return outline('list', each('ITEM', node.items), { count: node.items.length });
    case 'fill':
      return outline('fill', [...each('SIZE', node.sizes), socket('VALUE', node.value)], {
        count: node.sizes.length,
        ...extra(node.value),
      });
    case 'group':
      return outlineOf(node.inner, context);
    case 'absolute':
      return outline('absolute', [socket('VALUE', node.inner)]);
    case 'unary':
      if (node.operator === '-' && node.operand.kind === 'number' && node.operand.start === node.start + 1) {
        return outline('number', [field('NUMBER', `-${textOf(node.operand)}`, node)]);
      }
      return outline(node.operator === '-' ? 'negate' : 'not', [socket('VALUE', node.operand)]);
    case 'binary':
      return outline(operatorType(node.operator), [
        socket('LEFT', node.left),
        field('OP', node.operator, node.operatorSpan),
        socket('RIGHT', node.right),
      ]);
    case 'index':
      return outline('item', [socket('LIST', node.target), socket('INDEX', node.index)]);
    case 'slice':
      return outline('slice', [
        socket('LIST', node.target),
        socket('FROM', node.from),
        socket('TO', node.to),
      ]);
    case 'length':
      return outline('length', [socket('LIST', node.target)]);
    case 'assign': {
      const { target } = node;
      const value = socket('VALUE', node.value);
      if (target.kind === 'index') {
        return outline('assign_item', [socket('LIST', target.target), socket('INDEX', target.index), value]);
      }
      return isSetting(target.name)
        ? outline('setting', [value], { name: target.name })
        : outline('assign', [named(target), value]);
    }
    case 'choice': {
      const parts = [
        socket('IF', node.condition),
        socket('THEN', node.whenTrue),
        socket('ELSE', node.whenFalse),
      ];
      return outline('choice', parts, extra(node.whenFalse));
    }
    case 'if': {
      const branches = node.branches.flatMap((branch, index) => [
        socket(`IF${index}`, branch.condition),
        body(`DO${index}`, branch.body),
      ]);
      const shape = { count: node.branches.length, ...extra(node.otherwise) };
      return outline('if', [...branches, body('ELSE', node.otherwise)], shape);
    }
    case 'repeat': {
      const parts = [socket('COUNT', node.count), body('DO', node.body), body('AROUND', node.around)];
      return outline('repeat', parts, extra(node.around));
    }
    case 'while':
      return outline('while', [socket('IF', node.condition), body('DO', node.body)]);
    case 'for':
      return loop(node, context);
    case 'define':
      return definition(node);
    case 'return':
      return outline('return', [socket('VALUE', node.value)], extra(node.value));
    case 'import':
      return outline('import', [
        field('STRING', node.library.value, node.library),
        named(node.alias, 'ALIAS'),
      ]);
    case 'error':
      return outline('raw', [field('CODE', textOf(node), node)]);
  }
}
