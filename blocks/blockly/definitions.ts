import * as Blockly from 'blockly/core';
import { BLOCK_TYPES, isLiteral, isStatement, type BlockShape, type BlockType } from '../model/block-node.js';
import { categoryOf, partsOf, type BlockHead } from '../model/describe.js';
import { socketKind } from '../model/signatures.js';
import { isTurn } from '../model/turns.js';
import { AngleField } from './fields/angle.js';
import { createButton, createField } from './fields/create.js';
import { DirectionField } from './fields/direction.js';

/** A Blockly block that shows a node. Its inputs follow from its shape and never change: it is replaced instead. */
export type ShapedBlock = Blockly.Block & { shape: BlockShape };

/** A number in a socket for an angle is a block of its own, for the sake of its dial. */
const ANGLE = 'angle';
/** Keeps clear of class names on the page, since Blockly makes a class of each block's type. */
const PREFIX = 'mup_';

/** What may be plugged in where: `?` only as an argument, and a parameter only on its function. */
const CHECKS: Partial<Record<BlockType, { output?: string; sockets?: string[] }>> = {
  hole: { output: 'argument' },
  parameter: { output: 'parameter' },
  call: { sockets: ['value', 'argument'] },
  define: { sockets: ['parameter'] },
};

const OUTPUT_SHAPES = { hexagon: 1, round: 2, square: 3 };
const TRUTHS: readonly BlockType[] = ['compare', 'logic', 'not', 'truth'];

export function blockTypeOf(type: BlockType, parent?: BlockHead, socket = ''): string {
  return PREFIX + (type === 'number' && parent && socketKind(parent, socket) === 'angle' ? ANGLE : type);
}

export function headOf(block: Blockly.Block): BlockHead {
  const type = block.type.slice(PREFIX.length);
  return { type: type === ANGLE ? 'number' : (type as BlockType), shape: (block as ShapedBlock).shape };
}

/** Gives a block the notches of a statement, the plug of a value, or both while it is being dragged. */
export function connectAs(
  block: Blockly.Block,
  { statement, value }: { statement: boolean; value: boolean },
): void {
  const { type } = headOf(block);
  if (statement !== !!block.previousConnection) {
    block.setPreviousStatement(statement);
    block.setNextStatement(statement);
  }
  if (value !== !!block.outputConnection) block.setOutput(value, CHECKS[type]?.output ?? 'value');
  const look =
    statement || block.statementInputCount > 0 ? 'square' : TRUTHS.includes(type) ? 'hexagon' : 'round';
  block.setOutputShape(OUTPUT_SHAPES[look]);
  if (block instanceof Blockly.BlockSvg) block.getSvgRoot().classList.toggle('value-block', !statement);
}

function styleOf(head: BlockHead): string {
  if (head.type === 'comment' || head.type === 'raw') return `${head.type}_blocks`;
  return `${categoryOf(head)}_blocks`;
}

function build(block: ShapedBlock, shape: BlockShape, both = false): void {
  block.shape = shape;
  const head = headOf(block);
  let waiting: [Blockly.Field | string, string?][] = [];
  const append = (input: Blockly.Input) => {
    for (const [field, name] of waiting) input.appendField(field, name);
    waiting = [];
  };
  for (const item of partsOf(head)) {
    if ('label' in item)
      waiting.push([new Blockly.FieldLabel(item.label, item.aside ? 'aside' : undefined) as Blockly.Field]);
    else if ('button' in item) waiting.push([createButton(block, item.button), item.button]);
    else if ('field' in item) {
      waiting.push([
        block.type === PREFIX + ANGLE ? new AngleField() : createField(head.type, item.field),
        item.field,
      ]);
    } else if ('socket' in item) {
      append(block.appendValueInput(item.socket).setCheck(CHECKS[head.type]?.sockets ?? 'value'));
      if (shape.owner === 'builtin' && isTurn(shape.name))
        waiting.push([new DirectionField(shape.name, item.socket) as Blockly.Field]);
    } else {
      if (waiting.length > 0) append(block.appendDummyInput());
      block.appendStatementInput(item.body);
    }
  }
  if (waiting.length > 0) append(block.appendDummyInput());
  block.setInputsInline(true);
  block.setStyle(styleOf(head));
  block.setTooltip(head.type);
  if (block instanceof Blockly.BlockSvg) block.getSvgRoot().dataset.block = shape.name ?? head.type;
  connectAs(block, { statement: both || isStatement(head), value: both || !isStatement(head) });
}

/** What Blockly copies a block by. The marker that previews a drop needs the same connections as its block. */
type ExtraState = BlockShape & { both?: boolean };

const behaviour: ThisType<ShapedBlock> = {
  init() {
    if (isLiteral(headOf(this))) build(this, {});
  },
  /** Only a literal is a white slot; Blockly would make one of any block with a single field. */
  isSimpleReporter() {
    return isLiteral(headOf(this));
  },
  /** Blockly nudges stacks that come close to one another, which could change the order in which they run. */
  bumpNeighbours() {},
};

const shaped: ThisType<ShapedBlock> = {
  saveExtraState(): ExtraState {
    return this.outputConnection && this.previousConnection ? { ...this.shape, both: true } : this.shape;
  },
  loadExtraState({ both, ...shape }: ExtraState) {
    build(this, structuredClone(shape), both);
  },
};

Blockly.Blocks[PREFIX + ANGLE] = behaviour;
for (const type of BLOCK_TYPES) {
  Blockly.Blocks[PREFIX + type] = isLiteral({ type }) ? behaviour : { ...behaviour, ...shaped };
}
