import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { planAxes } from '../../formats/export/plan.js';
import { turnAndScale, type ExportTransform } from '../../geometry/model/export-transform.js';
import { boundsOf, sizeOf, type Bounds } from '../../geometry/math/bounds.js';
import { sliceAt } from '../../geometry/measure/slice.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { WalkedPath } from '../../geometry/world.js';
import { t } from '../../messages/format.js';
import { pendingImage, transformed, withBed } from '../printing/pictures.js';
import { dataUrlOf, thumbnail } from '../viewer/thumbnail.js';
import { drawsPlan, isForPrinting, turnOf, type ExportChoices, type ExportOffer } from './choices.js';

const PICTURE = { width: 720, height: 480 };

/** What the file will hold, drawn small. Each is made again only when what it shows has changed. */
export function filePreview(
  choices: ExportChoices,
  offer: ExportOffer,
  picture: () => Promise<Blob>,
): unknown {
  const { kind, sliceShare } = choices;
  const { model, plan } = offer;
  const turn = turnOf(choices);
  if (kind === 'png')
    return guard([kind], () => pendingImage(picture().then(dataUrlOf), t('export-preview-picture')));
  if (drawsPlan(choices, offer)) return guard([...plan], () => planDrawing(plan));
  if (!model) return nothing;
  if (kind === 'svg')
    return guard([kind, model, turn.upright, sliceShare], () =>
      sliceDrawing(turned(model, turn), sliceShare),
    );
  const printed = isForPrinting(kind);
  return guard([model, turn.upright, turn.rotation, printed], () => {
    const meshes = turned(model, turn);
    return pendingImage(
      thumbnail({ meshes: printed ? withBed(meshes) : meshes }, PICTURE),
      t('export-preview-model'),
    );
  });
}

function turned({ whole }: UnitedModel, turn: ExportTransform): readonly PartMesh[] {
  return turn.upright || turn.rotation ? transformed(whole, turnAndScale(turn)) : whole;
}

const boxOf = (shapes: readonly { positions: Float32Array }[]) =>
  boundsOf(shapes.map(({ positions }) => positions))!;

function sliceDrawing(meshes: readonly PartMesh[], share: number): TemplateResult {
  const bounds = boxOf(meshes);
  const outlines = meshes.flatMap((mesh) =>
    mesh.sheet ? [] : sliceAt(mesh, bounds.min[2] + share * sizeOf(bounds)[2]),
  );
  return drawing(
    bounds,
    [0, 1],
    svg`<path class="cut" d=${outlines.map((outline) => `M${outline.join('L')}Z`).join('')} />`,
  );
}

function planDrawing(plan: readonly WalkedPath[]): TemplateResult {
  const axes = planAxes(plan);
  const lines = plan.map(({ positions, role }) => {
    const points = Array.from({ length: positions.length / 3 }, (_, i) =>
      axes.map((axis) => positions[3 * i + axis]),
    );
    return svg`<path class=${role} d=${`M${points.join('L')}`} />`;
  });
  return drawing(boxOf(plan), axes, lines);
}

function drawing(bounds: Bounds, [across, up]: readonly [number, number], content: unknown): TemplateResult {
  const size = sizeOf(bounds);
  const view = [bounds.min[across], -bounds.max[up], size[across] || 1, size[up] || 1];
  return html`<svg role="img" aria-label=${t('export-preview-drawing')} viewBox=${view.join(' ')}>
    <g transform="scale(1 -1)">${content}</g>
  </svg>`;
}
