import { plainSigns } from '../../src/language/plain-forms.js';
import type { Span } from '../../src/language/source.js';
import type { Body, DefineNode, ForNode, Identifier, Node, ParameterNode } from '../../src/language/tree.js';
import type { BlockShape, BlockType } from '../model/block-node.js';
import { isSetting, shapeOfCall, type CallContext } from '../model/signatures.js';

/** Something in a node's text that has a place of its own on the block. */
export type PlanPart =
  | { readonly field: string; readonly value: string; readonly span: Span }
  /** A socket without a node is an argument that the call lacks. */
  | { readonly socket: string; readonly node: Node | ParameterNode | null }
  | { readonly body: string; readonly node: Body };

/** The block for one node of the tree, before the nodes inside it are looked at. */
export interface BlockPlan {
  readonly type: BlockType;
  readonly shape: BlockShape;
  /** In the order in which the block shows them. */
  readonly parts: readonly PlanPart[];
}

export interface PlanContext extends CallContext {
  readonly source: string;
  /** The first word or sign at or after an offset. */
  tokenFrom(offset: number): Span;
}

type Given = PlanPart | false;

const plan = (type: BlockType, parts: readonly Given[] = [], shape: BlockShape = {}): BlockPlan => ({
  type,
  shape,
  parts: parts.filter((part) => part !== false),
});
const socket = (name: string, node: Node | ParameterNode | null): Given => !!node && { socket: name, node };
const body = (name: string, node: Body | null): Given => !!node && { body: name, node };
const field = (name: string, value: string, span: Span): PlanPart => ({ field: name, value, span });
const named = (identifier: Identifier, name = 'NAME') => field(name, identifier.name, identifier);
const extra = (present: unknown): BlockShape => (present ? { extra: true } : {});
const each = (prefix: string, nodes: readonly (Node | ParameterNode)[]) =>
  nodes.map((node, index) => socket(prefix + index, node));

function loop(node: ForNode, context: PlanContext): BlockPlan {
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
  return plan(type, parts, { ...extra(node.step), ...(node.second ? { second: true } : {}) });
}

function definition({ name, parameters, body: statements }: DefineNode): BlockPlan {
  const parts = [named(name), ...each('P', parameters), body('DO', statements)];
  return plan('define', parts, { count: parameters.length });
}

export const planOfParameter = (parameter: ParameterNode): BlockPlan =>
  plan('parameter', [named(parameter), socket('VALUE', parameter.default)], extra(parameter.default));

function operatorType(operator: string): BlockType {
  if (operator === 'and' || operator === 'or') return 'logic';
  return /[=<>≈]/.test(operator) ? 'compare' : 'arithmetic';
}

/** Brackets have no block: they are part of the spelling of what is inside them. */
export function planOf(node: Node, context: PlanContext): BlockPlan {
  const textOf = ({ start, end }: Span) => context.source.slice(start, end);
  switch (node.kind) {
    case 'number':
      return plan('number', [field('NUMBER', plainSigns(textOf(node)), node)]);
    case 'string':
      return plan('string', [field('STRING', node.value, node)]);
    case 'boolean':
      return plan('truth', [field('TRUTH', String(node.value), node)]);
    case 'nothing':
    case 'hole':
      return plan(node.kind);
    case 'name':
      return plan('variable', [named(node)]);
    case 'reference':
      return plan('reference', [named(node.target)]);
    case 'call': {
      const { shape, sockets } = shapeOfCall(node, context);
      const parts = shape.parameters!.map(({ folded }, index): Given => {
        const name = `A${index}`;
        return !folded && { socket: name, node: node.args[sockets.indexOf(name)]?.value ?? null };
      });
      return plan('call', parts, shape);
    }
    case 'array':
      return plan('list', each('ITEM', node.items), { count: node.items.length });
    case 'fill':
      return plan('fill', [...each('SIZE', node.sizes), socket('VALUE', node.value)], {
        count: node.sizes.length,
        ...extra(node.value),
      });
    case 'group':
      return planOf(node.inner, context);
    case 'absolute':
      return plan('absolute', [socket('VALUE', node.inner)]);
    case 'unary':
      if (node.operator === '-' && node.operand.kind === 'number' && node.operand.start === node.start + 1) {
        return plan('number', [field('NUMBER', `-${plainSigns(textOf(node.operand))}`, node)]);
      }
      return plan(node.operator === '-' ? 'negate' : 'not', [socket('VALUE', node.operand)]);
    case 'binary':
      return plan(operatorType(node.operator), [
        socket('LEFT', node.left),
        field('OP', node.operator, node.operatorSpan),
        socket('RIGHT', node.right),
      ]);
    case 'index':
      return plan('item', [socket('LIST', node.target), socket('INDEX', node.index)]);
    case 'slice':
      return plan('slice', [socket('LIST', node.target), socket('FROM', node.from), socket('TO', node.to)]);
    case 'length':
      return plan('length', [socket('LIST', node.target)]);
    case 'assign': {
      const { target } = node;
      const value = socket('VALUE', node.value);
      if (target.kind === 'index') {
        return plan('assign_item', [socket('LIST', target.target), socket('INDEX', target.index), value]);
      }
      return isSetting(target.name)
        ? plan('setting', [value], { name: target.name })
        : plan('assign', [named(target), value]);
    }
    case 'choice': {
      const parts = [
        socket('IF', node.condition),
        socket('THEN', node.whenTrue),
        socket('ELSE', node.whenFalse),
      ];
      return plan('choice', parts, extra(node.whenFalse));
    }
    case 'if': {
      const branches = node.branches.flatMap((branch, index) => [
        socket(`IF${index}`, branch.condition),
        body(`DO${index}`, branch.body),
      ]);
      const shape = { count: node.branches.length, ...extra(node.otherwise) };
      return plan('if', [...branches, body('ELSE', node.otherwise)], shape);
    }
    case 'repeat': {
      const parts = [socket('COUNT', node.count), body('DO', node.body), body('AROUND', node.around)];
      return plan('repeat', parts, extra(node.around));
    }
    case 'while':
      return plan('while', [socket('IF', node.condition), body('DO', node.body)]);
    case 'for':
      return loop(node, context);
    case 'define':
      return definition(node);
    case 'return':
      return plan('return', [socket('VALUE', node.value)], extra(node.value));
    case 'import':
      return plan('import', [field('STRING', node.library.value, node.library), named(node.alias, 'ALIAS')]);
    case 'error':
      return plan('raw', [field('CODE', textOf(node), node)]);
  }
}
