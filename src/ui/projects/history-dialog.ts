import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { CopyPlus, History } from 'lucide';
import type { Version } from '../../projects/history.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { notify } from '../kit/notices.js';
import { galleryText, historyText } from '../strings/gallery.js';
import type { ProjectKeeper } from './project-keeper.js';
import type { Projects } from './projects.js';
import './work-picture.js';
import './history-dialog.css';

const MOST_LINES_SHOWN = 500;

interface Choice {
  readonly version: Version;
  readonly asCopy: boolean;
}

const linesOf = (source: string) => source.trimEnd().split('\n');

@customElement('mb-history')
export class HistoryBrowser extends LightElement {
  @property({ attribute: false }) versions!: readonly Version[];
  /** The project's code now. */
  @property({ attribute: false }) source!: string;
  @property({ attribute: false }) choose!: (choice: Choice) => void;
  @state() private index = 0;

  #renderVersion({ at, work }: Version, index: number) {
    return html`<label class="history-version">
      <input
        type="radio"
        name="version"
        .checked=${index === this.index}
        @change=${() => (this.index = index)}
      />
      <mb-work-picture .work=${work}></mb-work-picture>
      <span>
        <strong>${historyText.when(at)}</strong>
        <span class="soft">${historyText.summary(at, linesOf(work.source).length)}</span>
      </span>
    </label>`;
  }

  #renderCode(source: string) {
    const present = new Set(linesOf(this.source));
    const lines = linesOf(source);
    const line = (text: string) =>
      present.has(text) || !text.trim() ? `  ${text}\n` : html`<ins>+ ${text}</ins>`;
    const shown = [
      ...lines.slice(0, MOST_LINES_SHOWN).map(line),
      lines.length > MOST_LINES_SHOWN ? '…' : nothing,
    ];
    return html`<pre role="group" tabindex="0" aria-label=${historyText.code}>${shown}</pre>`;
  }

  protected override render() {
    const version = this.versions[this.index];
    const choose = (asCopy: boolean) => () => this.choose({ version, asCopy });
    return html`<div class="history-versions" role="radiogroup" aria-label=${historyText.versions}>
        ${this.versions.map((each, index) => this.#renderVersion(each, index))}
      </div>
      <div class="history-preview">
        <mb-work-picture .work=${version.work}></mb-work-picture>
        ${this.#renderCode(version.work.source)}
        <p class="soft">${historyText.marked}</p>
      </div>
      <div class="row dialog-actions">
        ${button(historyText.openCopy, choose(true), { icon: CopyPlus })}
        ${button(historyText.restore, choose(false), { icon: History, look: 'primary' })}
      </div>`;
  }
}

export async function openHistory(projects: Projects, keeper: ProjectKeeper): Promise<void> {
  const { bench, shelf, name } = projects;
  await projects.settled();
  const { source } = bench.work;
  const versions = (await shelf.versions(keeper.record.id)).filter(({ work }) => work.source !== source);
  const choice = await showDialog<Choice>({
    title: historyText.title(name),
    size: versions.length > 0 ? 'wide' : 'small',
    content: (close) =>
      versions.length > 0
        ? html`<mb-history .versions=${versions} .source=${source} .choose=${close}></mb-history>`
        : html`<p>${historyText.none}</p>`,
  });
  if (!choice) return;
  if (choice.asCopy || projects.keeper !== keeper) return projects.create(name, choice.version.work);
  const before = bench.work;
  await keeper.restore(choice.version.work);
  const undo = () => projects.keeper === keeper && keeper.restore(before);
  notify(historyText.restored, { tone: 'good', action: { label: galleryText.undo, run: undo } });
}
