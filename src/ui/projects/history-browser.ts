import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { CopyPlus, History } from 'lucide';
import { t } from '../../messages/format.js';
import { looseBlocksOf, type Work } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { note } from '../kit/notices.js';
import type { StoredHistory } from '../state/workbench.js';
import { ageOf } from './age.js';
import './work-picture.js';
import './history-browser.css';

const MOST_LINES_SHOWN = 500;

interface ShownVersion {
  readonly at: number;
  readonly text: string;
  readonly work: Work;
}

interface Choice {
  readonly index: number;
  readonly asCopy: boolean;
}

const linesOf = (source: string) => source.trimEnd().split('\n');

@customElement('mb-history')
export class HistoryBrowser extends LightElement {
  @property({ attribute: false }) versions!: readonly ShownVersion[];
  /** The text as it is now. */
  @property({ attribute: false }) text!: string;
  @property({ attribute: false }) choose!: (choice: Choice) => void;
  @state() private index = 0;

  #renderVersion({ at, text, work }: ShownVersion, index: number) {
    return html`<label class="history-version">
      <input
        type="radio"
        name="version"
        .checked=${index === this.index}
        @change=${() => (this.index = index)}
      />
      <mb-work-picture .work=${work}></mb-work-picture>
      <span>
        <strong><time datetime=${new Date(at).toJSON()}>${t('history-when', { time: at })}</time></strong>
        <span class="soft">${t('history-summary', { lines: linesOf(text).length, ...ageOf(at) })}</span>
      </span>
    </label>`;
  }

  #renderCode(source: string) {
    const present = new Set(linesOf(this.text));
    const lines = linesOf(source);
    const line = (text: string) =>
      present.has(text) || !text.trim() ? `  ${text}\n` : html`<ins>+ ${text}</ins>`;
    const shown = [
      ...lines.slice(0, MOST_LINES_SHOWN).map(line),
      lines.length > MOST_LINES_SHOWN ? '…' : nothing,
    ];
    return html`<pre dir="ltr" role="group" tabindex="0" aria-label=${t('history-code')}>${shown}</pre>`;
  }

  protected override render() {
    const version = this.versions[this.index];
    const choose = (asCopy: boolean) => () => this.choose({ index: this.index, asCopy });
    const loose = looseBlocksOf(version.work).length;
    return html`<div class="history-versions" role="radiogroup" aria-label=${t('history-versions')}>
        ${this.versions.map((each, index) => this.#renderVersion(each, index))}
      </div>
      <div class="history-preview">
        <mb-work-picture .work=${version.work}></mb-work-picture>
        ${this.#renderCode(version.text)}
        <p class="soft">
          ${t('history-marked')} ${loose > 0 ? t('history-loose-blocks', { count: loose }) : nothing}
        </p>
      </div>
      <div class="row dialog-actions">
        ${button(t('history-open-copy'), choose(true), { icon: CopyPlus })}
        ${button(t('history-restore'), choose(false), { icon: History, look: 'primary' })}
      </div>`;
  }
}

/** How the versions of one sort of work are shown. */
export interface VersionPresentation<Content> {
  /** The same for versions that differ in nothing that was written. */
  identityOf(content: Content): string;
  textOf(content: Content): string;
  /** The program to draw. */
  workOf(content: Content): Work;
}

/** Shows the versions that differ from the `present` work, and gives the one that is chosen. */
export async function chooseVersion<Content>(
  name: string,
  history: StoredHistory<Content>,
  present: Content,
  { identityOf, textOf, workOf }: VersionPresentation<Content>,
): Promise<{ work: Content; asCopy: boolean } | undefined> {
  const { items, complete } = await history.read();
  const identity = identityOf(present);
  const earlier = items.filter(({ work }) => identityOf(work) !== identity);
  const versions = earlier.map(({ at, work }) => ({ at, text: textOf(work), work: workOf(work) }));
  const none = complete ? html`<p>${t('history-none')}</p>` : nothing;
  const choice = await showDialog<Choice>({
    title: t('history-title', { name }),
    size: versions.length > 0 ? 'wide' : 'small',
    content: (close) => [
      complete ? nothing : note('warn', t('history-unreadable')),
      versions.length > 0
        ? html`<mb-history .versions=${versions} .text=${textOf(present)} .choose=${close}></mb-history>`
        : none,
    ],
  });
  return choice && { work: earlier[choice.index].work, asCopy: choice.asCopy };
}
