import { findBuiltin, variablesByName } from '../../src/builtins/catalogue.js';
import type {
  FormDescription,
  ParameterKind,
  VariableDescription,
} from '../../src/builtins/declaration/description.js';
import { formKey } from '../../src/builtins/words.js';
import type { CallNode, DefineNode, Node } from '../../src/language/tree.js';
import type { BlockNode, BlockShape, ParameterShape } from './block-node.js';

/** One way to call a function, as a call block needs to know it. */
export interface BlockSignature {
  readonly owner: NonNullable<BlockShape['owner']>;
  readonly form?: number;
  readonly parameters: readonly {
    readonly name: string;
    readonly optional?: boolean;
    readonly kind?: ParameterKind;
  }[];
}

/** The functions of a program and of its libraries, by name. A name may be defined more than once. */
export type BlockSignatures = ReadonlyMap<string, readonly BlockSignature[]>;

export interface CallContext {
  readonly signatures: BlockSignatures;
  /** The value that each variable is first given. */
  readonly assigned: ReadonlyMap<string, Node>;
}

export const signatureOf = (node: DefineNode, owner: BlockSignature['owner']): BlockSignature => ({
  owner,
  parameters: node.parameters.map(({ name, default: usual }) => ({ name, optional: usual !== null })),
});

export const findSetting = (name: string | undefined): VariableDescription | undefined =>
  variablesByName.get(name ?? '');

const CONSTANTS = ['pi', 'e'];

/** A constant can be assigned too, but only as an ordinary variable. */
export const isSetting = (name: string): boolean => variablesByName.has(name) && !CONSTANTS.includes(name);

/** The catalogue's description of what a call block calls. */
export function formOf({ shape }: Pick<BlockNode, 'shape'>): FormDescription | undefined {
  return shape.owner === 'builtin' ? findBuiltin(shape.name ?? '')?.forms[shape.form ?? 0] : undefined;
}

/** The `formKey` of what a call block calls. */
export function formKeyOf(node: Pick<BlockNode, 'shape'>): string | undefined {
  const form = formOf(node);
  return form && formKey(findBuiltin(node.shape.name!)!, form);
}

export function socketKind(
  node: Pick<BlockNode, 'type' | 'shape'>,
  socket: string,
): ParameterKind | 'colour' | undefined {
  if (node.type === 'setting') return findSetting(node.shape.name)?.kind;
  return formOf(node)?.parameters[Number(socket.slice(1))]?.kind;
}

/** For each argument, the parameter that it gives; undefined if the call does not fit the signature. */
function places({ args }: CallNode, { parameters }: BlockSignature): number[] | undefined {
  const found = args.map(({ label }, index) =>
    label ? parameters.findIndex(({ name }) => name === label.name) : index,
  );
  const fits = found.every((place) => place in parameters) && new Set(found).size === found.length;
  return fits ? found : undefined;
}

const KINDS_OF_LITERALS: Partial<Record<Node['kind'], readonly ParameterKind[]>> = {
  number: ['number', 'integer', 'angle'],
  string: ['string'],
  boolean: ['boolean'],
  array: ['array', 'vector'],
};

/** The kinds that a value can be, where its text or its variable's first assignment tells. */
function kindsOf(value: Node, { assigned }: CallContext): readonly ParameterKind[] | undefined {
  const node = (value.kind === 'name' && assigned.get(value.name)) || value;
  if (node.kind !== 'call') return KINDS_OF_LITERALS[node.kind];
  const gives = findBuiltin(node.callee.name)?.forms.map((form) => form.gives) ?? [];
  return gives.length === 1 && (gives[0] === 'path' || gives[0] === 'solid') ? [gives[0]] : undefined;
}

/** How badly a call suits a signature. When nothing tells, a plain number is likelier than a vector. */
function misfit(
  call: CallNode,
  signature: BlockSignature,
  found: readonly number[],
  context: CallContext,
): number {
  const missing = signature.parameters.filter(({ optional }, index) => !optional && !found.includes(index));
  const doubts = call.args.map(({ value }, index) => {
    const { kind = 'any' } = signature.parameters[found[index]];
    const kinds = kind === 'any' ? [kind] : kindsOf(value, context);
    return kinds ? Number(!kinds.includes(kind)) : kind === 'vector' ? 0.5 : 0;
  });
  return doubts.reduce((sum, doubt) => sum + doubt, missing.length);
}

/** The shape of a call's block, and the socket that each argument goes in. */
export function shapeOfCall(call: CallNode, context: CallContext): { shape: BlockShape; sockets: string[] } {
  const { name } = call.callee;
  const candidates: readonly BlockSignature[] =
    context.signatures.get(name) ??
    findBuiltin(name)?.forms.map(({ parameters }, form) => ({ owner: 'builtin', form, parameters })) ??
    [];
  const [best] = candidates
    .flatMap((signature) => {
      const found = places(call, signature);
      return found ? [{ signature, found, misfit: misfit(call, signature, found, context) }] : [];
    })
    .sort((a, b) => a.misfit - b.misfit);
  if (!best) {
    const parameters = call.args.map(({ label }) => ({ name: label?.name ?? '' }));
    return { shape: { name, parameters }, sockets: parameters.map((_, index) => `A${index}`) };
  }
  const { owner, form } = best.signature;
  const parameters = best.signature.parameters.map(({ name, optional }, index): ParameterShape => {
    if (!optional) return { name };
    return best.found.includes(index) ? { name, optional } : { name, optional, folded: true };
  });
  return {
    shape: { name, owner, ...(form ? { form } : {}), parameters },
    sockets: best.found.map((index) => `A${index}`),
  };
}

/** Whether a block can stand both in a stack and in a socket. */
export function fitsBothPlaces(node: Pick<BlockNode, 'type' | 'shape'>): boolean {
  const gives = formOf(node)?.gives;
  if (gives === 'value') return false;
  return node.shape.value === true || (node.type === 'call' && gives !== 'nothing');
}
