import * as Blockly from 'blockly/core';
import { t } from '../../../src/messages/format.js';
import { signOfTurn, type TurnName, type TurnSign, turnWords } from '../../model/turns.js';

const { Svg, dom } = Blockly.utils;
const ARROW_SIZE = 24;
const GAP = 5;

/** Yaw is seen from above, pitch from the side and roll from behind. Each way is drawn in a square of 24. */
const ARROWS: Readonly<Record<TurnName, Record<TurnSign, string>>> = {
  yaw: {
    positive: 'M5 22v-7a7 7 0 0 1 7-7h9m-5-5 5 5-5 5',
    negative: 'M19 22v-7a7 7 0 0 0-7-7H3m5-5-5 5 5 5',
    either: 'M12 22v-8a6 6 0 0 1 6-6h4m-4-4 4 4-4 4M12 14a6 6 0 0 0-6-6H2m4-4-4 4 4 4',
    none: 'M12 22V3m-5 5 5-5 5 5',
  },
  pitch: {
    positive: 'M2 5h7a7 7 0 0 1 7 7v9m-5-5 5 5 5-5',
    negative: 'M2 19h7a7 7 0 0 0 7-7V3m-5 5 5-5 5 5',
    either: 'M2 12h8a6 6 0 0 1 6 6v4m-4-4 4 4 4-4M10 12a6 6 0 0 0 6-6V2m-4 4 4-4 4 4',
    none: 'M2 12h19m-5-5 5 5-5 5',
  },
  roll: {
    positive: 'M20 15A8.5 8.5 0 1 1 18 6l3 3m0-6v6h-6M12 12v.1',
    negative: 'M4 15A8.5 8.5 0 1 0 6 6L3 9m0-6v6h6M12 12v.1',
    either: 'M2 12l3-3a10 10 0 0 1 14 0l3 3m0-6v6h-6M2 6v6h6M12 18v.1',
    none: 'M12 3.5a8.5 8.5 0 1 0 .1 0M12 12v.1',
  },
};

/** An arrow and a word for the way that a turn goes, which follow the number in one of its block's sockets. */
export class DirectionField extends Blockly.FieldLabel {
  readonly #turn: TurnName;
  readonly #socket: string;
  #arrow: SVGElement | null = null;
  #drawn: TurnSign | null = null;

  constructor(turn: TurnName, socket: string) {
    super(Blockly.Field.SKIP_SETUP);
    this.#turn = turn;
    this.#socket = socket;
    this.setClass('aside');
  }

  get #sign(): TurnSign {
    return signOfTurn(this.getSourceBlock()?.getInputTargetBlock(this.#socket)?.getFieldValue('NUMBER'));
  }

  protected override getText_(): string {
    return t(turnWords[this.#turn][this.#sign]);
  }

  override initView(): void {
    super.initView();
    // Attributes, not a stylesheet, so that a copied picture of the block keeps them.
    const stroke = {
      fill: 'none',
      stroke: '#fff',
      'stroke-width': 2.5,
      'stroke-linecap': 'round',
      'stroke-linejoin': 'round',
    };
    this.#arrow = dom.createSvgElement(Svg.PATH, { class: 'turn-arrow', ...stroke }, this.fieldGroup_);
  }

  /** A block is measured again whenever a block inside it changes, so this is when the number is read. */
  override getSize(): Blockly.utils.Size {
    if (this.#drawn !== this.#sign) this.isDirty_ = true;
    return super.getSize();
  }

  protected override render_(): void {
    super.render_();
    if (!this.#arrow) return;
    this.#drawn = this.#sign;
    const { width, height } = this.size_;
    const rightToLeft = this.getSourceBlock()!.RTL;
    this.#arrow.setAttribute('d', ARROWS[this.#turn][this.#drawn]);
    this.#arrow.setAttribute(
      'transform',
      `translate(${rightToLeft ? width + GAP : 0} ${(height - ARROW_SIZE) / 2})`,
    );
    if (!rightToLeft) this.getTextElement().setAttribute('x', String(ARROW_SIZE + GAP));
    this.size_ = new Blockly.utils.Size(width + GAP + ARROW_SIZE, height);
  }
}
