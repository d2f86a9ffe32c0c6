import { html, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Shapes } from 'lucide';
import type { Work } from '../../projects/work.js';
import { LightElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import './work-picture.css';

const TINTS = 6;

/** A picture of what some work makes. It is fetched or drawn only while it is on screen. */
@customElement('mb-work-picture')
export class WorkPicture extends LightElement {
  @property({ attribute: false }) work!: Work;
  /** The id that the picture is stored under; without one it is not stored. */
  @property({ attribute: false }) storeAs: string | undefined;
  @state() private visible = false;
  @state() private picture: string | null = null;
  #wanted = new AbortController();
  readonly #observer = new IntersectionObserver((entries) => (this.visible = entries.at(-1)!.isIntersecting));

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.visible = false;
  }

  protected override willUpdate(changes: PropertyValues): void {
    const sum = [...(this.storeAs ?? '')].reduce((total, character) => total + character.charCodeAt(0), 0);
    this.dataset.tint = String(sum % TINTS);
    if (changes.has('work') && this.storeAs === undefined) this.picture = null;
    if (changes.has('work') || changes.has('visible')) void this.#find();
  }

  async #find(): Promise<void> {
    this.#wanted.abort();
    if (!this.visible) return;
    const { signal } = (this.#wanted = new AbortController());
    const { findPicture } = await import('./pictures.js');
    await findPicture(
      this.work,
      this.storeAs,
      signal,
      (picture) => signal.aborted || (this.picture = picture),
    );
  }

  protected override render() {
    return this.picture ? html`<img alt="" draggable="false" src=${this.picture} />` : icon(Shapes);
  }
}
