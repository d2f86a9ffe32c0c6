import { html, render } from 'lit';
import type { Calibration, PrintEstimate } from '../../geometry/printing/printers.js';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { note } from '../kit/notices.js';
import { correctionFrom, type TypedFigures } from './correction.js';
import { formatDuration } from '../../messages/duration.js';

const FIELDS = {
  hours: 'print-correct-hours',
  minutes: 'print-correct-minutes',
  grams: 'print-correct-grams',
} as const;

/** Asks what the open model really took. `estimated` is what was said of it under the `current` calibration. */
export function askForCorrection(
  current: Calibration,
  estimated: PrintEstimate,
): Promise<Calibration | undefined> {
  return showDialog<Calibration>({
    title: t('print-correct'),
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        const form = event.target as HTMLFormElement;
        const result = correctionFrom(
          Object.fromEntries(new FormData(form)) as TypedFigures,
          current,
          estimated,
        );
        if ('calibration' in result) close(result.calibration);
        else render(note('warn', result.refusal), form.querySelector<HTMLElement>('[role=alert]')!);
      };
      return html`<form class="stack" @submit=${submit}>
        <p>${t('print-correct-help', { time: formatDuration(estimated.minutes), grams: estimated.grams })}</p>
        <div class="row">
          ${Object.entries(FIELDS).map(
            ([name, label], index) =>
              html`<label class="field">
                ${t(label)}
                <input
                  class="input"
                  name=${name}
                  size="5"
                  dir="ltr"
                  inputmode="decimal"
                  autocomplete="off"
                  ?autofocus=${index === 0}
                />
              </label>`,
          )}
        </div>
        <div role="alert"></div>
        <div class="row dialog-actions">
          ${button(t('dialog-cancel'), () => close())}
          <button class="button primary">${t('print-correct-save')}</button>
        </div>
      </form>`;
    },
  });
}
