import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Download } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { failedToLoad } from '../../workers/client.js';
import type { ExportedFile } from '../../formats/export/options.js';
import type { Finding } from '../../geometry/model/print-check.js';
import type { Span } from '../../language/source.js';
import { message } from '../../messages/message.js';
import { editorOf } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { BenchElement } from '../kit/element.js';
import { download } from '../kit/files.js';
import { note, type Tone } from '../kit/notices.js';
import type { Runner } from '../run/runner.js';
import { preferences } from '../state/preferences.js';
import { watch } from '../state/watch.js';
import type { SaveTarget, Workbench } from '../state/workbench.js';
import {
  DEFAULT_CHOICES,
  optionsFor,
  settledOffer,
  offerOf,
  type ExportChoices,
  type ExportOffer,
} from './choices.js';
import './export-dialog.css';
import { filePreview } from './previews.js';
import { findingsFor, printCheck, type Remedies } from './print-check.js';
import { kindPicker, settings } from './settings.js';

type Exporter = Pick<Runner, 'export'>;

export async function openExportDialog(
  bench: Workbench,
  runner: Exporter,
  name: string,
  picture: () => Promise<Blob>,
): Promise<void> {
  await showDialog({
    title: t('export-title'),
    size: 'wide',
    content: (close) =>
      html`<mb-export
        .bench=${bench}
        .runner=${runner}
        .name=${name}
        .picture=${picture}
        .close=${close}
      ></mb-export>`,
  });
}

/** Someone who changes a program and exports it again wants the same size, for as long as that work is open. */
const remembered = new WeakMap<SaveTarget, ExportChoices>();

@customElement('mb-export')
export class ExportPanel extends BenchElement {
  @property({ attribute: false }) runner!: Exporter;
  @property({ attribute: false }) name = '';
  @property({ attribute: false }) picture!: () => Promise<Blob>;
  @property({ attribute: false }) close!: () => void;

  @state() private choices = DEFAULT_CHOICES;
  @state() private job: AbortController | null = null;
  @state() private progress: number | null = null;
  @state() private outcome: { readonly tone: Tone; readonly message: string } | null = null;

  constructor() {
    super();
    watch(this, () => this.bench.running);
    watch(this, () => preferences);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { saveTarget } = this.bench.editing.state;
    const { plan, hasSolid } = offerOf(this.bench.running.state);
    const earlier = (saveTarget && remembered.get(saveTarget)) ?? DEFAULT_CHOICES;
    this.choices = { ...earlier, kind: plan.length > 0 && !hasSolid ? 'svg' : 'stl' };
    // The dialog leaves the page a moment after it closes, and a file must not arrive in between.
    this.closest('dialog')?.addEventListener('close', () => this.job?.abort());
  }

  protected override firstUpdated(): void {
    this.#focusDownload();
  }

  #focusDownload(): void {
    this.querySelector<HTMLElement>('.export-actions .primary')?.focus({ preventScroll: true });
  }

  readonly #choose = (change: Partial<ExportChoices>): void => {
    this.choices = { ...this.choices, ...change };
    this.outcome = null;
    const { saveTarget } = this.bench.editing.state;
    if (saveTarget) remembered.set(saveTarget, this.choices);
  };

  readonly #remedies: Remedies = {
    scaleBy: (factor) => {
      this.#choose({ scale: this.choices.scale * factor });
      // The button that was pressed is about to go.
      this.#focusDownload();
    },
    showOpenEdges: () => {
      this.bench.showing.set({ openEdges: true });
      this.close();
    },
    showSite: (site) => this.#show(this.bench.running.state.scene?.sites[site]?.span),
  };

  #show(span: Span | undefined): void {
    this.close();
    this.bench.select(span ?? null, 'app');
  }

  async #download(): Promise<void> {
    const { signal } = (this.job = new AbortController());
    const isPicture = this.choices.kind === 'png';
    this.outcome = this.progress = null;
    try {
      const file = isPicture
        ? { extension: 'png', bytes: await this.picture() }
        : await this.#makeFile(signal);
      if (signal.aborted || !file) return;
      download(this.name, file.extension, file.bytes);
      this.close();
    } catch (error) {
      if (!signal.aborted && !failedToLoad(error))
        this.outcome = { tone: 'bad', message: isPicture ? t('export-no-picture') : t('export-failed') };
    } finally {
      if (!signal.aborted) this.job = null;
    }
  }

  /** Waits for the newest run, since until it ends the model on screen belongs to an older program. */
  async #makeFile(signal: AbortSignal): Promise<ExportedFile | undefined> {
    const offer = await settledOffer(this.bench.running);
    const options = optionsFor(this.choices, offer);
    if (signal.aborted || !options || this.#obstacle(offer)) return undefined;
    const onProgress = (fraction: number) => (this.progress = fraction);
    const [file] = await this.runner.export({ ...options, name: this.name }, { signal, onProgress });
    if (!file)
      this.outcome = {
        tone: 'warn',
        message: options.format === 'svg' ? t('export-empty-slice') : t('export-no-solid'),
      };
    return file;
  }

  #cancel(): void {
    this.job?.abort();
    this.job = null;
    this.outcome = { tone: 'info', message: t('export-cancelled') };
  }

  /** Why the chosen kind of file cannot be made, if it cannot. */
  #obstacle({ error, stopped, hasSolid, plan }: ExportOffer): TemplateResult | null {
    const { kind } = this.choices;
    if (kind === 'png' || hasSolid || (kind === 'svg' && plan.length > 0)) return null;
    if (stopped) return note('info', t('export-stopped'));
    if (!error) return note('info', plan.length > 0 ? t('export-only-plan') : t('export-no-solid'));
    const advice = message('export-has-error', { line: error.line, message: error.message });
    return note(
      'bad',
      html`<div class="export-error">
        ${formatMessage(advice, editorOf(this.bench.work))}
        ${button(t('export-show-me'), () => this.#show(error.span))}
      </div>`,
    );
  }

  #renderState(offer: ExportOffer, findings: readonly Finding[] | null): unknown {
    if (!this.job && this.outcome) return note(this.outcome.tone, this.outcome.message);
    if (!this.job && !offer.busy) {
      return findings
        ? t('print-check-verdict', { count: findings.filter(({ fine }) => !fine).length })
        : nothing;
    }
    const fraction = offer.busy ? this.bench.running.state.progress : this.progress;
    return html`<label class="export-progress">
      ${offer.busy ? t('export-preparing') : t('export-writing')}
      <progress value=${fraction ?? nothing}></progress>
    </label>`;
  }

  protected override render() {
    const { choices, job } = this;
    const offer = offerOf(this.bench.running.state);
    const obstacle = this.#obstacle(offer);
    const findings = findingsFor(offer, choices);
    return html`<div class="export-columns">
        <div class="export-choices stack" ?inert=${job !== null}>
          ${kindPicker(choices.kind, this.#choose)} ${obstacle ?? settings(choices, offer, this.#choose)}
        </div>
        <div class="export-result stack" ?inert=${job !== null}>
          <div class="export-preview">${filePreview(choices, offer, this.picture)}</div>
          ${findings ? printCheck(findings, this.#remedies) : nothing}
        </div>
      </div>
      <div class="export-actions">
        <div class="export-state" aria-live="polite">${this.#renderState(offer, findings)}</div>
        ${
          job
            ? button(t('export-cancel'), (event) => event.detail < 2 && this.#cancel())
            : button(t('export-download'), () => this.#download(), {
                icon: Download,
                look: 'primary',
                disabled: obstacle !== null,
              })
        }
      </div>`;
  }
}
