import { html, nothing, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
import { icon } from './icon.js';

export interface ButtonOptions {
  readonly icon?: IconNode;
  /** Shows the icon alone; the label becomes its name and tooltip. */
  readonly iconOnly?: boolean;
  /** Classes: `primary`, `quiet`, `danger`, or one's own. */
  readonly look?: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
}

export function button(
  label: string,
  onClick: (event: MouseEvent) => unknown,
  options: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type="button"
    class="button ${options.look ?? ''} ${options.iconOnly ? 'square' : ''}"
    title=${options.iconOnly ? label : nothing}
    aria-pressed=${options.pressed ?? nothing}
    ?disabled=${options.disabled}
    @click=${onClick}
  >
    ${options.icon ? icon(options.icon) : nothing}
    <span class=${options.iconOnly ? 'visually-hidden' : 'button-label'}>${label}</span>
  </button>`;
}
