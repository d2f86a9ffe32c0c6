import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { planAxes } from '../../formats/export/plan.js';
import { transformInto } from '../../geometry/math/matrix.js';
import { turnAndScale } from '../../geometry/model/export-transform.js';
import { boundsOf, sizeOf, type Bounds } from '../../geometry/math/bounds.js';
import { sliceAt } from '../../geometry/measure/slice.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { WalkedPath } from '../../geometry/world.js';
import { t } from '../../messages/format.js';
import { dataUrlOf, thumbnail } from '../viewer/thumbnail.js';
import { drawsPlan, isForPrinting, type ExportChoices, type ExportOffer } from './choices.js';

const PICTURE = { width: 720, height: 480 };
const BED_COLOUR = [0.74, 0.77, 0.9];

/** What the file will hold, drawn small. Each is made again only when what it shows has changed. */
export function filePreview(
  choices: ExportChoices,
  offer: ExportOffer,
  picture: () => Promise<Blob>,
): unknown {
  const { kind, sliceShare } = choices;
  const { model, plan } = offer;
  const upright = choices.upright && kind !== 'glb';
  if (kind === 'png')
    return guard([kind], () => image(picture().then(dataUrlOf), t('export-preview-picture')));
  if (drawsPlan(choices, offer)) return guard([...plan], () => planDrawing(plan));
  if (!model) return nothing;
  if (kind === 'svg')
    return guard([kind, model, upright, sliceShare], () => sliceDrawing(turned(model, upright), sliceShare));
  const printed = isForPrinting(kind);
  return guard([model, upright, printed], () => {
    const meshes = turned(model, upright);
    return image(
      thumbnail({ meshes: printed ? [...meshes, bedUnder(meshes)] : meshes }, PICTURE),
      t('export-preview-model'),
    );
  });
}

/** Without WebGL there is no preview. */
function image(url: Promise<string | null>, description: string): TemplateResult {
  const shown = url.then(
    (src) => (src ? html`<img src=${src} alt=${description} />` : nothing),
    () => nothing,
  );
  return html`${until(shown, nothing)}`;
}

function turned({ whole }: UnitedModel, upright: boolean): readonly PartMesh[] {
  if (!upright) return whole;
  const matrix = turnAndScale({ upright });
  return whole.map((mesh) => ({
    ...mesh,
    positions: transformInto(mesh.positions.slice(), matrix, mesh.positions),
  }));
}

const boxOf = (shapes: readonly { positions: Float32Array }[]) =>
  boundsOf(shapes.map(({ positions }) => positions))!;

/** A patch of printer bed, which shows which way is down. */
function bedUnder(meshes: readonly PartMesh[]): PartMesh {
  const bounds = boxOf(meshes);
  const rim = Math.max(...sizeOf(bounds)) / 16;
  const [left, near] = bounds.min.map((edge) => edge - rim);
  const [right, far] = bounds.max.map((edge) => edge + rim);
  const z = bounds.min[2] - rim / 50;
  return {
    part: '',
    sheet: true,
    positions: Float32Array.of(left, near, z, right, near, z, right, far, z, left, far, z),
    triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
    colors: Float32Array.from({ length: 12 }, (_, i) => BED_COLOUR[i % 3]),
    sites: new Uint32Array(2),
  };
}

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
