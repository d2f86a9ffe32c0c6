import { html, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
import { icon } from '../kit/icon.js';

export function menuButton(
  label: string,
  shape: IconNode,
  toggle: (opener: HTMLElement) => unknown,
): TemplateResult {
  return html`<button
    type="button"
    class="button quiet square menu-button"
    title=${label}
    aria-label=${label}
    aria-haspopup="menu"
    aria-expanded="false"
    @click=${(event: Event) => toggle(event.currentTarget as HTMLElement)}
  >
    ${icon(shape)}
  </button>`;
}
