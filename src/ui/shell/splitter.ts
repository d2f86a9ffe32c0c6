import { customElement, property } from 'lit/decorators.js';
import { LightElement } from '../kit/element.js';
import { preferences, type Preferences } from '../state/preferences.js';
import { watch } from '../state/watch.js';
import './splitter.css';

const LEAST = 0.2;
const MOST = 0.92;
const KEY_STEP = 0.03;

const clamp = (share: number) => Math.min(MOST, Math.max(LEAST, share));

/** Stands between two panes of a flex row or column, and shares the room between them. */
@customElement('mb-splitter')
export class Splitter extends LightElement {
  @property() preference: keyof Preferences & `${string}Share` = 'editorShare';

  readonly #resizes = new ResizeObserver(() => this.requestUpdate());

  constructor() {
    super();
    watch(this, () => preferences);
    this.addEventListener('pointerdown', (event) => {
      event.preventDefault();
      this.setPointerCapture(event.pointerId);
    });
    this.addEventListener('pointermove', (event) => this.#drag(event));
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.tabIndex = 0;
    this.setAttribute('role', 'separator');
    this.setAttribute('aria-valuemin', String(LEAST * 100));
    this.setAttribute('aria-valuemax', String(MOST * 100));
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override updated(): void {
    const percent = this.#share * 100;
    (this.previousElementSibling as HTMLElement).style.flexGrow = String(percent);
    (this.nextElementSibling as HTMLElement).style.flexGrow = String(100 - percent);
    this.setAttribute('aria-valuenow', String(Math.round(percent)));
    this.setAttribute('aria-orientation', this.#stacked ? 'horizontal' : 'vertical');
  }

  get #share(): number {
    return clamp(preferences.state[this.preference]);
  }

  set #share(share: number) {
    preferences.set({ [this.preference]: clamp(share) });
  }

  get #stacked(): boolean {
    return this.parentElement !== null && getComputedStyle(this.parentElement).flexDirection === 'column';
  }

  get #rightToLeft(): boolean {
    return getComputedStyle(this).direction === 'rtl';
  }

  #onKey(event: KeyboardEvent): void {
    const right = this.#rightToLeft ? -KEY_STEP : KEY_STEP;
    const steps: Record<string, number> = {
      ArrowLeft: -right,
      ArrowRight: right,
      ArrowUp: -KEY_STEP,
      ArrowDown: KEY_STEP,
      Home: -1,
      End: 1,
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    this.#share += steps[event.key];
  }

  #drag(event: PointerEvent): void {
    if (!this.hasPointerCapture(event.pointerId) || !this.parentElement) return;
    const room = this.parentElement.getBoundingClientRect();
    const fromStart = this.#rightToLeft ? room.right - event.clientX : event.clientX - room.left;
    this.#share = this.#stacked ? (event.clientY - room.top) / room.height : fromStart / room.width;
  }
}
