import { distance, mix, subtract, type Vec3 } from '../../../geometry/math/vector.js';
import { t } from '../../../messages/format.js';
import type { Spot } from '../../viewer/picker.js';
import { roundTo } from '../snapping/rounding.js';
import { gridPlaneOf, gridPointAt, hitAt, snapHit } from './aim.js';
import { describePoint, dotMark, lineMark, tagMark } from './marks.js';
import { followPicture, obstacleLine } from './present.js';
import type { Aiming, Tool, ToolContext, ToolView } from './tool.js';

/** To a hundredth of a millimetre, or to three figures if that is finer. */
function measures(from: Vec3, to: Vec3) {
  const length = distance(from, to);
  const step = Math.min(0.01, 10 ** Math.floor(Math.log10(length || 1) - 2));
  const [x, y, z] = subtract(to, from).map((part) => roundTo(Math.abs(part), step));
  return { length: roundTo(length, step), x, y, z };
}

/** Measures between two points: corners if any are near, or else points of a face or of the grid. */
export class RulerTool implements Tool {
  readonly #context: ToolContext;
  #ends: Vec3[] = [];
  #hovered: Vec3 | undefined;

  constructor(context: ToolContext) {
    this.#context = context;
    let { scene } = context.bench.running.state;
    followPicture(context, () => {
      if (scene !== context.bench.running.state.scene) this.#ends = [];
      ({ scene } = context.bench.running.state);
      context.update();
    });
  }

  readonly aiming: Aiming = {
    hover: (at, reach) => {
      this.#hovered = at ? this.#pointAt(at, reach) : undefined;
      this.#context.update();
    },
    click: (at, reach) => {
      const point = obstacleLine(this.#context) ? undefined : this.#pointAt(at, reach);
      if (point) this.#ends = this.#ends.length === 1 ? [this.#ends[0], point] : [point];
      this.#hovered = undefined;
      this.#context.update();
    },
  };

  #pointAt(at: Spot, reach: number): Vec3 | undefined {
    const { stage } = this.#context;
    const corner = stage.vertexAt(at, 1.3 * reach);
    const hit = corner ? null : hitAt(stage, at);
    return corner ?? (hit ? snapHit(stage, hit, reach).point : gridPointAt(stage, at, gridPlaneOf(stage)));
  }

  view(): ToolView {
    const obstacle = obstacleLine(this.#context);
    if (obstacle) return { line: obstacle, refusing: true };
    const { stage } = this.#context;
    const [ends, hovered] = [this.#ends, this.#hovered];
    const [from, to] = [ends.at(0), ends.at(1) ?? hovered];
    const span = from && to ? { from, to, ...measures(from, to) } : undefined;
    const marks = [
      span && lineMark(stage, [span.from, span.to], ends.length < 2 ? 'dashed' : ''),
      ends.map((end) => dotMark(stage, end, 'strong', 6)),
      hovered && dotMark(stage, hovered),
      span && tagMark(stage, mix(span.from, span.to, 0.5), t('pointing-length', { length: span.length })),
    ];
    const asking = t(ends.length === 0 ? 'pointing-ruler.first' : 'pointing-ruler.second');
    const line = ends.length === 2 ? t('pointing-measured', measures(ends[0], ends[1])) : asking;
    return { line, marks, aimedAt: hovered && describePoint(hovered) };
  }
}
