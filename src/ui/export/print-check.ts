import { html, nothing, type TemplateResult } from 'lit';
import { CircleCheck, TriangleAlert } from 'lucide';
import { checkPrint, THINNEST_PRINTABLE, type Finding } from '../../geometry/model/print-check.js';
import { BEDS, bedNamed, type BedName } from '../../geometry/printing/beds.js';
import type { SiteId } from '../../geometry/support/site.js';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { icon } from '../kit/icon.js';
import { preferences } from '../state/preferences.js';
import { isForPrinting, type ExportChoices, type ExportOffer } from './choices.js';
import { formatLength } from './size-fields.js';

export interface Remedies {
  readonly scaleBy: (factor: number) => void;
  readonly showOpenEdges: () => void;
  readonly showSite: (site: SiteId) => void;
}

/** Leaves a rim of bed free, for the line that a printer draws round its work. */
const SHARE_OF_BED = 0.95;

const PLAIN_FINDINGS = {
  watertight: 'print-check-watertight',
  open: 'print-check-open',
  fits: 'print-check-fits',
  'too-large': 'print-check-too-large',
  tiny: 'print-check-tiny',
} as const;

function sentenceFor(finding: Finding): string {
  switch (finding.kind) {
    case 'pieces':
      if (finding.pieces === 1) return t('print-check-one-piece');
      return t(finding.fine ? 'print-check-piece-for-each-part' : 'print-check-loose-pieces', {
        count: finding.pieces,
      });
    case 'thin':
      return t('print-check-thin', { thickness: finding.thickness, least: THINNEST_PRINTABLE });
    default:
      return t(PLAIN_FINDINGS[finding.kind]);
  }
}

function actionFor(finding: Finding, remedies: Remedies): unknown {
  if (finding.kind === 'open') return button(t('print-check-show-edges'), remedies.showOpenEdges);
  if (!('factor' in finding)) return nothing;
  const { factor } = finding;
  if (factor === null)
    return finding.kind === 'thin'
      ? button(t('export-show-me'), () => remedies.showSite(finding.site))
      : nothing;
  if (factor < 1) return button(t('print-check-shrink'), () => remedies.scaleBy(factor * SHARE_OF_BED));
  return button(t('print-check-enlarge'), () => remedies.scaleBy(factor));
}

/** Null where there is nothing to print. */
export function findingsFor({ model }: ExportOffer, choices: ExportChoices): Finding[] | null {
  return model && isForPrinting(choices.kind)
    ? checkPrint(model, choices, BEDS[bedNamed(preferences.state.bed)])
    : null;
}

export function printCheck(findings: readonly Finding[], remedies: Remedies): TemplateResult {
  const bed = bedNamed(preferences.state.bed);
  return html`<section class="export-check" aria-labelledby="export-check-title">
    <div class="export-check-head">
      <h3 id="export-check-title">${t('print-check-title')}</h3>
      <select
        class="input"
        aria-label=${t('print-check-printer')}
        @change=${(event: Event) => preferences.set({ bed: (event.target as HTMLSelectElement).value })}
      >
        ${(Object.keys(BEDS) as BedName[]).map(
          (name) =>
            html`<option value=${name} .selected=${name === bed}>
              ${t('print-check-bed', { size: name, sides: BEDS[name].map(formatLength).join('×') })}
            </option>`,
        )}
      </select>
    </div>
    <ul>
      ${findings.map(
        (finding) =>
          html`<li class=${finding.fine ? 'fine' : 'worry'}>
            ${icon(finding.fine ? CircleCheck : TriangleAlert)}
            <span>${sentenceFor(finding)}</span>
            ${actionFor(finding, remedies)}
          </li>`,
      )}
    </ul>
  </section>`;
}
