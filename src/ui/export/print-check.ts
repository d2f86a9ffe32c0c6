import { html, nothing, type TemplateResult } from 'lit';
import { CircleCheck, TriangleAlert } from 'lucide';
import {
  BEDS,
  bedNamed,
  checkPrint,
  THINNEST_PRINTABLE,
  type BedName,
  type Finding,
} from '../../geometry/model/print-check.js';
import type { SiteId } from '../../geometry/support/site.js';
import { button } from '../kit/button.js';
import { icon } from '../kit/icon.js';
import { preferences } from '../state/preferences.js';
import { printCheckText as text } from '../strings/export.js';
import { isForPrinting, type Choices, type Stock } from './choices.js';

export interface Remedies {
  readonly scaleBy: (factor: number) => void;
  readonly showOpenEdges: () => void;
  readonly showSite: (site: SiteId) => void;
}

/** Leaves a rim of bed free, for the line that a printer draws round its work. */
const SHARE_OF_BED = 0.95;

function sentenceFor(finding: Finding): string {
  switch (finding.kind) {
    case 'pieces':
      if (finding.pieces === 1) return text.onePiece;
      return finding.fine ? text.pieceForEachPart(finding.pieces) : text.loosePieces(finding.pieces);
    case 'thin':
      return text.thin(finding.thickness, THINNEST_PRINTABLE);
    case 'too-large':
      return text.tooLarge;
    default:
      return text[finding.kind];
  }
}

function actionFor(finding: Finding, remedies: Remedies): unknown {
  if (finding.kind === 'open') return button(text.showOpenEdges, remedies.showOpenEdges);
  if (!('factor' in finding)) return nothing;
  const { factor } = finding;
  if (factor === null)
    return finding.kind === 'thin' ? button(text.showThin, () => remedies.showSite(finding.site)) : nothing;
  if (factor < 1) return button(text.shrink, () => remedies.scaleBy(factor * SHARE_OF_BED));
  return button(text.enlarge, () => remedies.scaleBy(factor));
}

/** Null where there is nothing to print. */
export function findingsFor({ model }: Stock, choices: Choices): Finding[] | null {
  return model && isForPrinting(choices.kind)
    ? checkPrint(model, choices, BEDS[bedNamed(preferences.state.bed)])
    : null;
}

export function printCheck(findings: readonly Finding[], remedies: Remedies): TemplateResult {
  const bed = bedNamed(preferences.state.bed);
  return html`<section class="export-check" aria-labelledby="export-check-title">
    <div class="export-check-head">
      <h3 id="export-check-title">${text.title}</h3>
      <select
        class="input"
        aria-label=${text.printer}
        @change=${(event: Event) => preferences.set({ bed: (event.target as HTMLSelectElement).value })}
      >
        ${(Object.keys(BEDS) as BedName[]).map(
          (name) =>
            html`<option value=${name} .selected=${name === bed}>
              ${text.bed(text.beds[name], BEDS[name])}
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
