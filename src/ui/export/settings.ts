import { html, nothing, type TemplateResult } from 'lit';
import { Box, Gamepad2, Image, Palette, Scissors, Shapes } from 'lucide';
import { planAxes } from '../../formats/export/plan.js';
import { exportedBounds } from '../../geometry/model/export-transform.js';
import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { t } from '../../messages/format.js';
import { icon } from '../kit/icon.js';
import {
  drawsPlan,
  FILE_KINDS,
  isForPrinting,
  isOnBed,
  turnOf,
  type ExportChoices,
  type Choose,
  type FileKind,
  type ExportOffer,
} from './choices.js';
import './size-fields.js';

const KINDS = {
  stl: { shape: Box, use: 'export-use-stl' },
  '3mf': { shape: Palette, use: 'export-use-3mf' },
  svg: { shape: Scissors, use: 'export-use-svg' },
  obj: { shape: Shapes, use: 'export-use-obj' },
  glb: { shape: Gamepad2, use: 'export-use-glb' },
  png: { shape: Image, use: 'export-use-png' },
} as const;

const CHECKBOXES = {
  upright: 'export-upright',
  onBed: 'export-on-bed',
  eachPart: 'export-each-part',
} as const;

export function kindPicker(chosen: FileKind, choose: Choose): TemplateResult {
  return html`<fieldset>
    <legend>${t('export-kind')}</legend>
    <div class="export-kinds">
      ${FILE_KINDS.map(
        (kind) =>
          html`<label class="export-kind">
            <input type="radio" name="kind" .checked=${kind === chosen} @change=${() => choose({ kind })} />
            <strong translate="no">${icon(KINDS[kind].shape)} ${kind.toUpperCase()}</strong>
            <span>${t(KINDS[kind].use)}</span>
          </label>`,
      )}
    </div>
  </fieldset>`;
}

/** The settings that matter for the chosen kind of file. */
export function settings(choices: ExportChoices, offer: ExportOffer, choose: Choose): unknown {
  const { kind } = choices;
  if (kind === 'png') return html`<p class="soft">${t('export-picture-help')}</p>`;
  const sides = sidesOf(choices, offer);
  if (!sides) return nothing;
  const ticked = { ...choices, onBed: isOnBed(choices) };
  const tick = (name: keyof typeof CHECKBOXES) =>
    html`<label class="choice">
      <input type="checkbox" .checked=${ticked[name]} @change=${() => choose({ [name]: !ticked[name] })} />
      ${t(CHECKBOXES[name])}
    </label>`;
  const slices = kind === 'svg' && !drawsPlan(choices, offer);
  return html`${kind === 'svg' && offer.model && offer.plan.length > 0 ? drawingPicker(slices, choose) : nothing}
    <mb-size-fields
      .sides=${sides}
      .scale=${choices.scale}
      .onScale=${(scale: number) => choose({ scale })}
    ></mb-size-fields>
    <div>
      ${slices ? sliceSlider(choices, sides[2], choose) : nothing}
      ${slices || isForPrinting(kind) ? tick('upright') : nothing}
      ${isForPrinting(kind) ? tick('onBed') : nothing}
      ${kind === 'stl' && offer.hasParts ? tick('eachPart') : nothing}
    </div>`;
}

function sidesOf(choices: ExportChoices, offer: ExportOffer): readonly number[] | null {
  if (drawsPlan(choices, offer)) {
    const size = sizeOf(boundsOf(offer.plan.map(({ positions }) => positions))!);
    return planAxes(offer.plan).map((axis) => size[axis]);
  }
  return offer.model && sizeOf(exportedBounds(offer.model.whole, turnOf(choices))!);
}

function drawingPicker(slices: boolean, choose: Choose): TemplateResult {
  return html`<fieldset>
    <legend>${t('export-drawing')}</legend>
    ${[false, true].map(
      (prefersSlice) =>
        html`<label class="choice">
          <input
            type="radio"
            name="drawing"
            .checked=${slices === prefersSlice}
            @change=${() => choose({ prefersSlice })}
          />
          ${t(prefersSlice ? 'export-drawing-slice' : 'export-drawing-plan')}
        </label>`,
    )}
  </fieldset>`;
}

function sliceSlider({ sliceShare, scale }: ExportChoices, height: number, choose: Choose): TemplateResult {
  const shown = t('export-millimetres', { length: sliceShare * height * scale });
  return html`<label class="field export-cut">
    <span>${t('export-slice-height')} <span class="soft" dir="ltr" aria-hidden="true">${shown}</span></span>
    <input
      type="range"
      min="0"
      max="1"
      step="0.01"
      aria-valuetext=${shown}
      .value=${String(sliceShare)}
      @input=${(event: InputEvent) => choose({ sliceShare: (event.target as HTMLInputElement).valueAsNumber })}
    />
  </label>`;
}
