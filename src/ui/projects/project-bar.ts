import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Check, ChevronDown, Ellipsis, Eye, LayoutGrid, Trash2, TriangleAlert, type IconNode } from 'lucide';
import { t } from '../../messages/format.js';
import { LONGEST_NAME } from '../../projects/project.js';
import type { SaveState } from '../../projects/storage/database.js';
import { button } from '../kit/button.js';
import { LightElement } from '../kit/element.js';
import { icon } from '../kit/icon.js';
import { screens } from '../state/navigation.js';
import { watch } from '../state/watch.js';
import { database } from './database.js';
import { menuButton } from './menu-button.js';
import type { Projects } from './projects.js';
import { explainFailure } from './safety.js';
import './project-bar.css';

/** Nearly every write is over sooner, so the mark does not flicker with each key. */
const SLOW_SAVE_MILLISECONDS = 300;

@customElement('mb-project-bar')
export class ProjectBar extends LightElement {
  @property({ attribute: false }) projects!: Projects;
  @state() private slow = false;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;
  #namedId: string | null = null;

  constructor() {
    super();
    watch(this, () => this.projects.shown);
    watch(
      this,
      () => database,
      (saveState) => this.#onSaveState(saveState),
    );
  }

  /** The field is left alone while its project's name is being typed. */
  protected override updated(): void {
    const field = this.querySelector('input');
    const { id, name } = this.projects.shown.state;
    if (field && (field !== document.activeElement || id !== this.#namedId)) field.value = name;
    this.#namedId = id;
  }

  #onSaveState({ unsaved }: SaveState): void {
    clearTimeout(this.#slowTimer);
    this.slow = false;
    if (unsaved) this.#slowTimer = setTimeout(() => (this.slow = true), SLOW_SAVE_MILLISECONDS);
    this.requestUpdate();
  }

  async #toggleMenu(opener: HTMLElement): Promise<void> {
    const { toggleProjectMenu } = await import('./project-menu.js');
    toggleProjectMenu(this.projects, opener);
  }

  /** A name is saved as it is typed, like any other edit. */
  #renderName(id: string) {
    const field = (event: Event) => event.target as HTMLInputElement;
    const rename = (event: Event) =>
      field(event).value.trim() && this.projects.repository.rename(id, field(event).value);
    return html`<span class="project-name" data-name=${this.projects.name}>
      <input
        aria-label=${t('project-bar-name')}
        dir="auto"
        size="1"
        maxlength=${LONGEST_NAME}
        autocomplete="off"
        spellcheck="false"
        enterkeyhint="done"
        @input=${rename}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && field(event).blur()}
        @blur=${() => this.requestUpdate()}
      />
    </span>`;
  }

  #renderMark() {
    const { failure, unsaved } = database.state;
    const mark = (state: string, shape: IconNode, words: string) =>
      html`<span class="saved-mark" data-state=${state} title=${words}
        >${icon(shape)}<span>${words}</span></span
      >`;
    if (failure) {
      const explain = () => explainFailure(failure);
      return button(t('project-bar-not-saved'), explain, { icon: TriangleAlert, look: 'not-saved' });
    }
    const { removal, stored } = this.projects.shown.state;
    if (removal) {
      const explain = () => this.projects.current?.explainRemoval();
      return button(t(removal === 'binned' ? 'project-bar-binned' : 'project-bar-deleted'), explain, {
        icon: Trash2,
        look: 'not-saved',
      });
    }
    if (!stored) return mark('not-kept', Eye, t('project-bar-not-kept'));
    if (this.slow) return mark('saving', Ellipsis, t('project-bar-saving'));
    return mark(unsaved ? 'saving' : 'saved', Check, t('project-bar-saved'));
  }

  protected override render() {
    const { id, name } = this.projects.shown.state;
    const gallery = { icon: LayoutGrid, look: 'quiet gallery-button' };
    return html`${button(t('project-bar-projects'), () => screens.openGallery(), gallery)}
      <div class="project-title">
        ${id === null ? html`<span class="visitor-name" dir="auto" translate="no" title=${name}>${name}</span>` : this.#renderName(id)}
        ${menuButton(t('project-bar-menu'), ChevronDown, (opener) => this.#toggleMenu(opener))}
      </div>
      ${this.#renderMark()}`;
  }
}
