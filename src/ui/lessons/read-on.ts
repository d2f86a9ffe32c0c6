import { html, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { ChevronDown } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';

/** The button covers the last line or two, so they are shown again after it is pressed. */
const OVERLAP = 64;

/** Says that a panel's body goes on below what shows, with a button that scrolls on. A tablet draws no scroll bar. */
export class ReadOn implements ReactiveController {
  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #sizes = new ResizeObserver(() => this.measure());
  #continues = false;

  constructor(host: ReactiveControllerHost & HTMLElement) {
    (this.#host = host).addController(this);
  }

  get #body(): HTMLElement {
    return this.#host.querySelector('.panel-body')!;
  }

  hostUpdated(): void {
    for (const element of [this.#body, ...this.#body.children]) this.#sizes.observe(element);
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
  }

  /** Call when the body scrolls. */
  measure(): void {
    const { scrollHeight, scrollTop, clientHeight } = this.#body;
    const padding = parseFloat(getComputedStyle(this.#body).paddingBlockEnd);
    const continues = scrollHeight - scrollTop - clientHeight > padding;
    if (continues !== this.#continues) this.#host.requestUpdate();
    this.#continues = continues;
  }

  #scrollOn(): void {
    const body = this.#body;
    const behavior = matchMedia('(prefers-reduced-motion)').matches ? 'instant' : 'smooth';
    body.scrollBy({ top: Math.max(OVERLAP, body.clientHeight - OVERLAP), behavior });
    // The button goes at the end, and the focus must not go with it.
    body.focus({ preventScroll: true });
  }

  render() {
    return html`<div class="read-on" ?hidden=${!this.#continues}>
      ${button(t('lesson-read-on'), () => this.#scrollOn(), { icon: ChevronDown })}
    </div>`;
  }
}
