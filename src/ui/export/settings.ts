import { html, nothing, type TemplateResult } from 'lit';
import { Box, Gamepad2, Image, Palette, Scissors, Shapes } from 'lucide';
import { planAxes } from '../../formats/export/plan.js';
import { exportedSize } from '../../geometry/model/export-transform.js';
import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { icon } from '../kit/icon.js';
import { exportText } from '../strings/export.js';
import { drawsPlan, isForPrinting, type Choices, type Choose, type FileKind, type Stock } from './choices.js';
import './size-fields.js';

const KINDS = { stl: Box, '3mf': Palette, svg: Scissors, obj: Shapes, glb: Gamepad2, png: Image };

export function kindPicker(chosen: FileKind, choose: Choose): TemplateResult {
  return html`<fieldset>
    <legend>${exportText.kindOfFile}</legend>
    <div class="export-kinds">
      ${(Object.keys(KINDS) as FileKind[]).map(
        (kind) =>
          html`<label class="export-kind">
            <input type="radio" name="kind" .checked=${kind === chosen} @change=${() => choose({ kind })} />
            <strong>${icon(KINDS[kind])} ${exportText.formats[kind].name}</strong>
            <span>${exportText.formats[kind].use}</span>
          </label>`,
      )}
    </div>
  </fieldset>`;
}

/** The settings that matter for the chosen kind of file. */
export function settings(choices: Choices, stock: Stock, choose: Choose): unknown {
  const { kind } = choices;
  if (kind === 'png') return html`<p class="soft">${exportText.pictureHelp}</p>`;
  const sides = sidesOf(choices, stock);
  if (!sides) return nothing;
  const tick = (name: 'upright' | 'onBed' | 'eachPart') =>
    html`<label class="choice">
      <input type="checkbox" .checked=${choices[name]} @change=${() => choose({ [name]: !choices[name] })} />
      ${exportText[name]}
    </label>`;
  const cuts = kind === 'svg' && !drawsPlan(choices, stock);
  return html`${kind === 'svg' && stock.model && stock.plan.length > 0 ? drawingPicker(cuts, choose) : nothing}
    <mb-size-fields
      .sides=${sides}
      .scale=${choices.scale}
      .onScale=${(scale: number) => choose({ scale })}
    ></mb-size-fields>
    <div>
      ${cuts ? cutSlider(choices, sides[2], choose) : nothing}
      ${cuts || isForPrinting(kind) ? tick('upright') : nothing}
      ${isForPrinting(kind) ? tick('onBed') : nothing}
      ${kind === 'stl' && stock.hasParts ? tick('eachPart') : nothing}
    </div>`;
}

function sidesOf(choices: Choices, stock: Stock): readonly number[] | null {
  if (drawsPlan(choices, stock)) {
    const size = sizeOf(boundsOf(stock.plan.map(({ positions }) => positions))!);
    return planAxes(stock.plan).map((axis) => size[axis]);
  }
  return (
    stock.model && exportedSize(stock.model.measures, { upright: choices.upright && choices.kind !== 'glb' })
  );
}

function drawingPicker(cuts: boolean, choose: Choose): TemplateResult {
  return html`<fieldset>
    <legend>${exportText.drawing}</legend>
    ${[false, true].map(
      (prefersCut) =>
        html`<label class="choice">
          <input
            type="radio"
            name="drawing"
            .checked=${cuts === prefersCut}
            @change=${() => choose({ prefersCut })}
          />
          ${prefersCut ? exportText.cut : exportText.plan}
        </label>`,
    )}
  </fieldset>`;
}

function cutSlider({ cutShare, scale }: Choices, height: number, choose: Choose): TemplateResult {
  const shown = exportText.millimetres(cutShare * height * scale);
  return html`<label class="field export-cut">
    <span>${exportText.cutHeight} <span class="soft" aria-hidden="true">${shown}</span></span>
    <input
      type="range"
      min="0"
      max="1"
      step="0.01"
      aria-valuetext=${shown}
      .value=${String(cutShare)}
      @input=${(event: InputEvent) => choose({ cutShare: (event.target as HTMLInputElement).valueAsNumber })}
    />
  </label>`;
}
