import * as Blockly from 'blockly/core';
import { t } from '../../../src/messages/format.js';
import { NumberField } from './number.js';

const { Svg, dom } = Blockly.utils;
const RADIUS = 64;
const VIEW = RADIUS + 16;
const SNAP = 5;
const TURN = 360;

/** Angles run clockwise from the top, as `yaw` does seen from above. */
function pointAt(degrees: number, radius = RADIUS): string {
  const radians = (degrees * Math.PI) / 180;
  return `${radius * Math.sin(radians)} ${-radius * Math.cos(radians)}`;
}

/** Of the angles that point this way, the one nearest the present angle, so that the dial can pass a half turn. */
function dialAngle(pointing: number, present: number): number {
  const nearest = pointing + TURN * Math.round((present - pointing) / TURN);
  return Math.max(-TURN, Math.min(TURN, Math.round(nearest / SNAP) * SNAP));
}

/** A number of degrees, with a dial beneath it while it is open. */
export class AngleField extends NumberField {
  /** Not `#draw`: Blockly's constructor sets a value before this class's members exist. */
  private draw?: () => void;

  protected override getDisplayText_(): string {
    return super.getDisplayText_() + (this.isOpen ? '' : '°');
  }

  protected override doValueUpdate_(value: string): void {
    super.doValueUpdate_(value);
    this.draw?.();
  }

  protected override showEditor_(event?: Event): void {
    super.showEditor_(event);
    const input = this.htmlInput_;
    if (input && (event as PointerEvent | undefined)?.pointerType === 'touch') {
      // The screen's keyboard would cover the dial, so it waits for a second tap. A real one works at once.
      input.inputMode = 'none';
      input.addEventListener('pointerdown', () => (input.inputMode = 'text'));
    }
    Blockly.DropDownDiv.hideWithoutAnimation();
    Blockly.DropDownDiv.getContentDiv().append(this.#createDial());
    Blockly.DropDownDiv.showPositionedByField<string>(this, () => (this.draw = undefined), undefined, false);
  }

  override onFinishEditing_(): void {
    Blockly.DropDownDiv.hideIfOwner<string>(this, true);
    super.onFinishEditing_();
  }

  #createDial(): SVGElement {
    const dial = dom.createSvgElement(Svg.SVG, {
      class: 'angle-dial',
      viewBox: `${-VIEW} ${-VIEW} ${2 * VIEW} ${2 * VIEW}`,
      role: 'img',
      'aria-label': t('block-angle-dial'),
    });
    dom.createSvgElement(Svg.CIRCLE, { class: 'face', r: RADIUS }, dial);
    const wedge = dom.createSvgElement(Svg.PATH, { class: 'wedge' }, dial);
    const ticks = Array.from({ length: 24 }, (_, tick) => {
      return `M${pointAt(tick * 15)}L${pointAt(tick * 15, RADIUS - (tick % 6 === 0 ? 14 : 6))}`;
    });
    dom.createSvgElement(Svg.PATH, { class: 'ticks', d: ticks.join('') }, dial);
    const hand = dom.createSvgElement(Svg.G, { class: 'hand' }, dial);
    dom.createSvgElement(Svg.PATH, { d: `M0 0V${-RADIUS}` }, hand);
    dom.createSvgElement(Svg.CIRCLE, { cy: -RADIUS, r: 11 }, hand);

    this.draw = () => {
      const degrees = Number(this.getValue());
      const swept = Math.max(-359.9, Math.min(359.9, degrees));
      const arc = `A${RADIUS} ${RADIUS} 0 ${Number(Math.abs(swept) > 180)} ${Number(swept > 0)} ${pointAt(swept)}`;
      wedge.setAttribute('d', `M0 0V${-RADIUS}${arc}Z`);
      hand.setAttribute('transform', `rotate(${degrees % TURN})`);
    };
    this.draw();

    const point = (event: PointerEvent) => {
      const { left, top, width, height } = dial.getBoundingClientRect();
      const radians = Math.atan2(event.clientX - left - width / 2, top + height / 2 - event.clientY);
      this.type(String(dialAngle((radians * 180) / Math.PI, Number(this.getValue()))));
    };
    dial.addEventListener('pointerdown', (event) => {
      // Leaves the focus in the number.
      event.preventDefault();
      dial.setPointerCapture(event.pointerId);
      point(event);
    });
    dial.addEventListener('pointermove', (event) => dial.hasPointerCapture(event.pointerId) && point(event));
    return dial;
  }
}
