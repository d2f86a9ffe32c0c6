import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { BEDS, bedNamed, type BedName } from '../../geometry/printing/beds.js';
import { printerNamed, PRINTERS, UNCALIBRATED, type PrinterName } from '../../geometry/printing/printers.js';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { preferences } from '../state/preferences.js';
import { watch } from '../state/watch.js';
import { askForCorrection } from './correction-dialog.js';
import { printCheckerOf } from './print-checker.js';
import { chosenPrinter, storeCalibration } from './printer-choice.js';
import './printer-fields.css';

function menu<Name extends string>(
  label: string,
  preference: 'printer' | 'bed',
  names: readonly Name[],
  chosen: Name,
  wordsFor: (name: Name) => string,
) {
  const choose = ({ target }: Event) =>
    preferences.set({ [preference]: (target as HTMLSelectElement).value });
  return html`<label class="field">
    ${label}
    <select class="input" @change=${choose}>
      ${names.map((name) => html`<option value=${name} .selected=${name === chosen}>${wordsFor(name)}</option>`)}
    </select>
  </label>`;
}

const printerWords = (name: PrinterName) => t('print-printer-name', { name });
const bedWords = (size: BedName) => t('print-bed-name', { size, sides: BEDS[size].join('×') });

/** This device's printer, bed and correction. They are a teacher's business, so they start folded away. */
@customElement('mb-printer-fields')
export class PrinterFields extends BenchElement {
  constructor() {
    super();
    watch(this, () => preferences);
    watch(this, () => printCheckerOf(this.bench));
  }

  #forget(): void {
    storeCalibration(UNCALIBRATED);
    this.querySelector('summary')!.focus();
  }

  async #correct(): Promise<void> {
    const { check } = printCheckerOf(this.bench).state;
    if (check.status !== 'done') return;
    const calibration = await askForCorrection(chosenPrinter().calibration, check.report);
    if (!calibration) return;
    this.querySelector('summary')!.focus();
    storeCalibration(calibration);
  }

  #renderCorrection() {
    const { check } = printCheckerOf(this.bench).state;
    const { minutes, grams } = chosenPrinter().calibration;
    const corrected = minutes !== 1 || grams !== 1;
    const disabled = check.status !== 'done' || !(check.report.minutes > 0);
    return html`${corrected ? html`<p>${t('print-corrected', { time: 100 * minutes, weight: 100 * grams })}</p>` : nothing}
      <div class="row">
        ${button(t('print-correct'), () => this.#correct(), { disabled })}
        ${corrected ? button(t('print-correct-forget'), () => this.#forget()) : nothing}
      </div>`;
  }

  protected override render() {
    const printer = printerNamed(preferences.state.printer);
    const bed = bedNamed(preferences.state.bed);
    return html`<details>
      <summary>${t('print-printer-settings')}</summary>
      <div class="stack">
        <div class="row">
          ${menu(t('print-printer'), 'printer', Object.keys(PRINTERS) as PrinterName[], printer, printerWords)}
          ${menu(t('print-bed'), 'bed', Object.keys(BEDS) as BedName[], bed, bedWords)}
        </div>
        ${this.#renderCorrection()}
      </div>
    </details>`;
  }
}
