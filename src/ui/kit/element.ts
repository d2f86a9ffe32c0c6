import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Workbench } from '../state/workbench.js';

/** Renders without a shadow root: Blockly's keyboard editing needs that, and one stylesheet serves all. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** An element that shows or changes the workbench. It is given one before it enters the page. */
export class BenchElement extends LightElement {
  @property({ attribute: false }) bench!: Workbench;
}
