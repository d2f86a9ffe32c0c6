import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Download } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { failedToLoad } from '../../workers/client.js';
import type { ExportedFile } from '../../formats/export/options.js';
import type { Span } from '../../language/source.js';
import { message } from '../../messages/message.js';
import { editorOf } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { BenchElement } from '../kit/element.js';
import { download } from '../kit/files.js';
import { note, type Tone } from '../kit/notices.js';
import '../printing/print-advice.js';
import { printCheckerOf } from '../printing/print-checker.js';
import '../printing/printer-fields.js';
import { verdictOf } from '../../geometry/printing/verdict.js';
import type { Runner } from '../run/runner.js';
import { watch } from '../state/watch.js';
import type { SaveTarget, Workbench } from '../state/workbench.js';
import {
  DEFAULT_CHOICES,
  isForPrinting,
  optionsFor,
  settledOffer,
  offerOf,
  type ExportChoices,
  type ExportOffer,
} from './choices.js';
import './export-dialog.css';
import { filePreview } from './previews.js';
import { kindPicker, settings } from './settings.js';

type Exporter = Pick<Runner, 'export'>;

export async function openExportDialog(
  bench: Workbench,
  runner: Exporter,
  name: string,
  picture: () => Promise<Blob>,
): Promise<void> {
  const checker = printCheckerOf(bench);
  checker.show({ exporting: true, panelOpen: false });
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
  checker.show({ exporting: false });
}

/** Someone who changes a program and exports it again wants the same choices, for as long as that work is open. */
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
    watch(this, () => this.#checker);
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

  get #checker() {
    return printCheckerOf(this.bench);
  }

  /** The size and side are the print check's, so that its verdict is always of the file. */
  get #choices(): ExportChoices {
    return { ...this.choices, ...this.#checker.state.posture };
  }

  readonly #choose = ({ scale, upright, ...change }: Partial<ExportChoices>): void => {
    if (scale !== undefined) this.#checker.pose({ scale });
    // A better side was found from the way up that it had before.
    if (upright !== undefined) this.#checker.pose({ upright, rotation: undefined });
    this.choices = { ...this.choices, ...change };
    this.outcome = null;
    const { saveTarget } = this.bench.editing.state;
    if (saveTarget) remembered.set(saveTarget, this.choices);
  };

  readonly #makeWayForPanel = async (): Promise<void> => {
    await import('../printing/print-panel.js');
    this.close();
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
    const options = optionsFor(this.#choices, offer);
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

  #renderSummary(): unknown {
    const { check } = this.#checker.state;
    if (check.status !== 'done' || !isForPrinting(this.choices.kind)) return nothing;
    const { report } = check;
    return verdictOf(report) === 'partial'
      ? t('print-partial')
      : t('print-summary', { count: report.findings.length });
  }

  #renderCheck({ model }: ExportOffer): unknown {
    if (!model || !isForPrinting(this.choices.kind)) return nothing;
    return html`<section class="export-check" aria-labelledby="export-check-title">
      <h3 id="export-check-title">${t('print-title')}</h3>
      <mb-print-advice .bench=${this.bench} .onShow=${this.#makeWayForPanel}></mb-print-advice>
      <mb-printer-fields .bench=${this.bench}></mb-printer-fields>
    </section>`;
  }

  #renderState(offer: ExportOffer): unknown {
    if (!this.job && this.outcome) return note(this.outcome.tone, this.outcome.message);
    if (!this.job && !offer.busy) return this.#renderSummary();
    const fraction = offer.busy ? this.bench.running.state.progress : this.progress;
    return html`<label class="export-progress">
      ${offer.busy ? t('export-preparing') : t('export-writing')}
      <progress value=${fraction ?? nothing}></progress>
    </label>`;
  }

  protected override render() {
    const { job } = this;
    const choices = this.#choices;
    const offer = offerOf(this.bench.running.state);
    const obstacle = this.#obstacle(offer);
    return html`<div class="export-columns">
        <div class="export-choices stack" ?inert=${job !== null}>
          ${kindPicker(choices.kind, this.#choose)} ${obstacle ?? settings(choices, offer, this.#choose)}
        </div>
        <div class="export-result stack" ?inert=${job !== null}>
          <div class="export-preview">${filePreview(choices, offer, this.picture)}</div>
          ${this.#renderCheck(offer)}
        </div>
      </div>
      <div class="export-actions">
        <div class="export-state" aria-live="polite">${this.#renderState(offer)}</div>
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
