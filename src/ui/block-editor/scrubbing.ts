import * as Blockly from 'blockly/core';
import { NumberField } from '../../../blocks/blockly/fields/number.js';
import { stepNumber } from '../../language/step-number.js';

const PIXELS_PER_STEP = 5;
/** A drag is a scrub only if it is clearly sideways; any other drag on a number moves its block. */
const SIDEWAYS = 2;

type Drag = PointerEvent | KeyboardEvent | undefined;

let pressed: { field: NumberField; x: number; y: number } | null = null;
let scrub: { field: NumberField; start: string } | null = null;

export const isScrubbing = (): boolean => scrub !== null;

/** Notes which number, if any, each press lands on. */
export function watchPresses(workspace: Blockly.WorkspaceSvg): void {
  const note = ({ target, clientX, clientY }: PointerEvent) => {
    const id = (target as Element).closest('[data-id]')?.getAttribute('data-id');
    const block = workspace.getBlockById(id ?? '');
    const field = block?.isShadow() && block.getField('NUMBER');
    pressed = field instanceof NumberField ? { field, x: clientX, y: clientY } : null;
  };
  workspace.getInjectionDiv().addEventListener('pointerdown', note, { capture: true });
}

/** Drags blocks as usual, but a sideways drag on a number changes the number, as one step of undo. */
export class ScrubbingDragger extends Blockly.dragging.Dragger {
  override onDragStart(event?: Drag): Blockly.IDraggable {
    const sideways =
      pressed &&
      event instanceof PointerEvent &&
      Math.abs(event.clientX - pressed.x) > SIDEWAYS * Math.abs(event.clientY - pressed.y);
    if (!pressed || !sideways) return super.onDragStart(event);
    scrub = { field: pressed.field, start: pressed.field.getText() };
    Blockly.Events.setGroup(true);
    this.draggable.workspace.getInjectionDiv().classList.add('scrubbing');
    return this.draggable;
  }

  override onDrag(event: Drag, moved: Blockly.utils.Coordinate): void {
    if (!scrub) return super.onDrag(event, moved);
    scrub.field.setValue(stepNumber(scrub.start, Math.round(moved.x / PIXELS_PER_STEP)));
  }

  override onDragEnd(event?: Drag): void {
    if (!scrub) return super.onDragEnd(event);
    scrub = null;
    Blockly.Events.setGroup(false);
    this.draggable.workspace.getInjectionDiv().classList.remove('scrubbing');
  }
}
