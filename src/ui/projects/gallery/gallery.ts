import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { Archive, FolderOpen, LayoutGrid, Search, Sparkles, Trash2, TriangleAlert } from 'lucide';
import { t } from '../../../messages/format.js';
import type { Project } from '../../../projects/project.js';
import { search } from '../../../projects/search.js';
import type { Stored } from '../../../projects/storage/record.js';
import { button } from '../../kit/button.js';
import { showDialog } from '../../kit/dialog.js';
import { LightElement } from '../../kit/element.js';
import { pickFiles } from '../../kit/files.js';
import { icon } from '../../kit/icon.js';
import { note } from '../../kit/notices.js';
import { isOpen, navigation, screens, type GallerySection } from '../../state/navigation.js';
import { watch } from '../../state/watch.js';
import { database } from '../database.js';
import { examples, type Example } from '../examples.js';
import { OpenProject } from '../open-project.js';
import type { Projects } from '../projects.js';
import { deleteForever, explainMissing } from './actions.js';
import { binnedCard, exampleCard, newCard, projectCard } from './cards.js';
import { damagedRow, listDamagedWork, type DamagedWork } from './damaged.js';
import './gallery.css';

const SECTIONS = {
  mine: { shape: LayoutGrid, label: 'gallery-section-mine' },
  examples: { shape: Sparkles, label: 'gallery-section-examples' },
  bin: { shape: Trash2, label: 'gallery-section-bin' },
  damaged: { shape: TriangleAlert, label: 'gallery-section-damaged' },
} as const;

/** Cards are added as the end of the list comes near. */
const CARDS_AT_A_TIME = 30;
/** With fewer projects than this there is room to show the examples under them. */
const FEW_PROJECTS = 10;

@customElement('mb-gallery')
export class Gallery extends LightElement {
  @property({ attribute: false }) projects!: Projects;
  @property({ attribute: false }) close!: () => void;
  @state() private all: readonly Stored<Project>[] | undefined;
  @state() private complete = true;
  @state() private damaged: readonly DamagedWork[] = [];
  @state() private query = '';
  @state() private most = CARDS_AT_A_TIME;
  @state() private persistent = true;
  #loading = false;
  #stale = false;

  constructor() {
    super();
    const load = () => void this.#load();
    watch(this, () => navigation);
    watch(this, () => this.projects.repository.projects.changes, load);
    watch(this, () => database.readable, load);
    // Whatever opens some work closes the gallery, unless the open project has just gone in the bin.
    watch(
      this,
      () => this.projects.bench.editing,
      ({ saveTarget }, { saveTarget: former }) => {
        if (saveTarget === former) return;
        if (former instanceof OpenProject && former.record.value.binned !== null) this.requestUpdate();
        else this.close();
      },
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.#load();
    void Promise.resolve(navigator.storage?.persisted?.())
      .catch(() => false)
      .then((persistent) => (this.persistent = persistent ?? false));
  }

  /** When the card that had the focus goes, a keyboard user is not thrown out of the list. */
  protected override updated(): void {
    if (document.activeElement === document.body) this.querySelector<HTMLElement>('.gallery-list')?.focus();
  }

  /** A restore changes hundreds of records in a row, so changes that come during one reading share the next. */
  async #load(): Promise<void> {
    this.#stale = true;
    if (this.#loading) return;
    this.#loading = true;
    while (this.#stale) {
      this.#stale = false;
      ({ items: this.all, complete: this.complete } = await this.projects.repository.projects.scan());
      this.damaged = await listDamagedWork(this.projects);
    }
    this.#loading = false;
  }

  #show(section: GallerySection, query: string): void {
    navigation.set({ gallerySection: section });
    this.query = query;
    this.most = CARDS_AT_A_TIME;
    this.querySelector('.gallery-list')?.scrollTo(0, 0);
  }

  #onScroll({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    const nearEnd = scrollTop + 2 * clientHeight > scrollHeight;
    if (nearEnd && this.querySelector('.gallery-more')) this.most += CARDS_AT_A_TIME;
  }

  async #open(id: string): Promise<void> {
    if ((await this.projects.open(id)) === 'opened') this.close();
    else explainMissing();
  }

  #renderCards<Item extends { id: string }>(
    items: readonly Item[],
    show: (item: Item) => unknown,
    first?: unknown,
  ) {
    if (items.length === 0 && !first) {
      const words = this.query
        ? t('gallery-nothing-found', { words: this.query })
        : t('gallery-bin-is-empty');
      return html`<p class="gallery-empty soft">${icon(this.query ? Search : Trash2)}${words}</p>`;
    }
    const more = () => (this.most += CARDS_AT_A_TIME);
    return html`<ul class="work-cards">
        ${first}${repeat(items.slice(0, this.most), ({ id }) => id, show)}
      </ul>
      ${items.length > this.most ? button(t('gallery-show-more'), more, { look: 'gallery-more' }) : nothing}`;
  }

  #renderExamples(found: readonly Example[]) {
    return this.#renderCards(found, (example) => exampleCard(this.projects, example));
  }

  #renderMine(mine: readonly Stored<Project>[]) {
    const newer = this.projects.repository.projects.newer.size;
    const show = (project: Stored<Project>) =>
      projectCard(this.projects, project, () => this.#open(project.id));
    const suggesting = !this.query && mine.length < FEW_PROJECTS;
    return [
      this.complete ? nothing : note('warn', t('gallery-unreadable')),
      newer > 0 ? note('info', t('gallery-newer', { count: newer })) : nothing,
      this.#renderCards(mine, show, this.query ? undefined : newCard(this.projects)),
      suggesting ? [html`<h3>${t('gallery-try-these')}</h3>`, this.#renderExamples(examples)] : nothing,
    ];
  }

  #renderBin(binned: readonly Stored<Project>[]) {
    const empty = () => deleteForever(this.projects, binned);
    const canEmpty = binned.length > 1 && !this.query;
    return html`<div class="row gallery-help">
        <span class="soft">${t('gallery-bin-help')}</span>
        ${canEmpty ? button(t('gallery-empty-bin'), empty, { look: 'danger' }) : nothing}
      </div>
      ${this.#renderCards(binned, (project) => binnedCard(this.projects, project))}`;
  }

  #renderDamaged() {
    const row = (each: DamagedWork) => damagedRow(this.projects, each, () => void this.#load());
    return html`${note('warn', t('damaged-help'))}
      <ul class="listing">
        ${this.damaged.map(row)}
      </ul>`;
  }

  #renderSectionButton(section: GallerySection, count: number) {
    if (section === 'damaged' && count === 0 && navigation.state.gallerySection !== section) return nothing;
    return html`<button
      type="button"
      class="button quiet"
      aria-pressed=${section === navigation.state.gallerySection}
      @click=${() => this.#show(section, this.query)}
    >
      ${icon(SECTIONS[section].shape)}${t(SECTIONS[section].label)}
      <span class="gallery-count">${count}</span>
    </button>`;
  }

  #renderSearch(matches: number) {
    const onInput = (event: Event) =>
      this.#show(navigation.state.gallerySection, (event.target as HTMLInputElement).value.trim());
    return html`<label class="gallery-search">
        ${icon(Search)}
        <input
          class="input"
          type="search"
          aria-label=${t('gallery-search')}
          placeholder=${t('gallery-search')}
          @input=${onInput}
        />
      </label>
      <span class="visually-hidden" aria-live="polite"
        >${this.query ? t('gallery-found', { count: matches }) : nothing}</span
      >`;
  }

  /** Only Safari has `standalone`, and only there does an installed app get storage of its own. */
  #storageAdvice(): string {
    const { standalone } = navigator as { standalone?: boolean };
    if (standalone === false && navigator.maxTouchPoints > 0) return t('gallery-before-home-screen');
    if (standalone && (this.all?.length ?? 0) <= 1) return t('gallery-on-home-screen');
    return this.persistent ? t('gallery-kept-here') : t('gallery-may-be-cleared');
  }

  protected override render() {
    const matching = search(this.all ?? [], this.query, ({ value }) => value);
    const found = {
      mine: matching.filter(({ value }) => value.binned === null),
      examples: search(examples, this.query, (example) => example),
      bin: matching.filter(({ value }) => value.binned !== null),
      damaged: this.damaged,
    };
    const lists = {
      mine: () => this.#renderMine(found.mine),
      examples: () => [
        html`<p class="soft">${t('gallery-examples-help')}</p>`,
        this.#renderExamples(found.examples),
      ],
      bin: () => this.#renderBin(found.bin),
      damaged: () => this.#renderDamaged(),
    };
    const openFile = async () => screens.openFiles(await pickFiles());
    return html`<div class="gallery-tools">
        <div class="gallery-sections" role="group" aria-label=${t('gallery-sections')}>
          ${(Object.keys(found) as GallerySection[]).map((each) => this.#renderSectionButton(each, found[each].length))}
        </div>
        ${this.#renderSearch(found[navigation.state.gallerySection].length)}
      </div>
      <div
        class="gallery-list stack"
        tabindex="-1"
        @scroll=${(event: Event) => this.#onScroll(event.target as HTMLElement)}
      >
        ${this.all ? lists[navigation.state.gallerySection]() : nothing}
      </div>
      <div class="gallery-foot row">
        <span class="soft">${this.#storageAdvice()}</span>
        ${button(t('project-menu-open-file'), openFile, { icon: FolderOpen })}
        ${button(t('project-menu-back-up'), () => screens.downloadBackup(), { icon: Archive })}
      </div>`;
  }
}

export function openGallery(projects: Projects, section: GallerySection = 'mine'): void {
  navigation.set({ gallerySection: section });
  if (isOpen('gallery')) return;
  void showDialog({
    title: t('gallery-title'),
    screen: 'gallery',
    size: 'full',
    content: (close) => html`<mb-gallery .projects=${projects} .close=${close}></mb-gallery>`,
  });
}
