import { along, distance, perpendicular, turn } from '../../../geometry/math/vector.js';
import { castRay } from '../../../geometry/mesh/cast-ray.js';
import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { fail } from '../../../messages/user-error.js';
import type { Spot } from '../../viewer/picker.js';
import { standAt } from '../code/adding.js';
import type { SurfacePoint } from '../snapping/surface.js';
import { upAfter } from '../snapping/turns.js';
import { FLOOR, gridPointAt, hitAt, snapHit } from './aim.js';
import { areaMark, describePoint, dotMark, lineMark } from './marks.js';
import { awaitPresent, followPicture, obstacleLine, refusalFor, write } from './present.js';
import type { Aiming, Tool, ToolContext, ToolView } from './tool.js';

const DISC = { pixels: 16, corners: 24 };
const MAST_PIXELS = 36;

/** Stands the cursor on the face that is clicked, or on the floor. */
export class StandTool implements Tool {
  readonly #context: ToolContext;
  #hovered: SurfacePoint | undefined;
  /** What the last click led to. It is shown for as long as the text stays the same. */
  #outcome: { readonly source: string; readonly line: string; readonly refusing?: boolean } | undefined;

  constructor(context: ToolContext) {
    this.#context = context;
    followPicture(context, context.update);
    // Starts the worker before the first click needs it.
    awaitPresent(context).catch(() => {});
  }

  readonly aiming: Aiming = {
    hover: (at, reach) => {
      this.#hovered = at ? this.#placeAt(at, reach) : undefined;
      this.#context.update();
    },
    click: (at, reach) => void this.#stand(at, reach),
  };

  #placeAt(at: Spot, reach: number): (SurfacePoint & { readonly part?: string }) | undefined {
    const { stage } = this.#context;
    const hit = hitAt(stage, at);
    if (hit) return { ...snapHit(stage, hit, reach), part: hit.mesh.part };
    const point = gridPointAt(stage, at, FLOOR);
    return point && { point, stance: { position: point, yaw: 0, pitch: 0 } };
  }

  async #stand(at: Spot, reach: number): Promise<void> {
    const context = this.#context;
    const { bench, stage } = context;
    const [place, ray, seen] = [this.#placeAt(at, reach), stage.rayAt(at), hitAt(stage, at)];
    this.#hovered = undefined;
    try {
      const { tree, survey } = await awaitPresent(context);
      // The click may have been on a picture that was about to be replaced.
      const now = castRay(ray, stage.displayed.meshes);
      const same = seen && now ? distance(seen.point, now.point) < 0.01 : seen === now;
      if (!same) fail(message('pointing-behind'));
      if (!place) fail(message('pointing-no-face'));
      write(context, standAt(tree, survey.ending, place.stance, place.part));
      const line = t(survey.ending.carving ? 'pointing-stood.adding' : 'pointing-stood');
      this.#outcome = { source: bench.work.source, line };
    } catch (error) {
      this.#outcome = { source: bench.work.source, line: refusalFor(error, context), refusing: true };
    }
    context.update();
  }

  /** A disc that lies on the face, with a mast that shows which way a shape would stand. */
  #marks({ point, stance }: SurfacePoint) {
    const { stage } = this.#context;
    const [up, pixel] = [upAfter(stance), stage.millimetresPerPixel(point)];
    const rim = Array.from({ length: DISC.corners + 1 }, (_, corner) =>
      along(point, turn(perpendicular(up), up, (360 * corner) / DISC.corners), DISC.pixels * pixel),
    );
    const mast = [point, along(point, up, MAST_PIXELS * pixel)];
    return [
      areaMark(stage, rim),
      lineMark(stage, rim),
      lineMark(stage, mast),
      dotMark(stage, point, 'strong'),
    ];
  }

  view(): ToolView {
    const obstacle = obstacleLine(this.#context);
    if (obstacle) return { line: obstacle, refusing: true };
    const [hovered, outcome] = [this.#hovered, this.#outcome];
    return {
      ...(outcome?.source === this.#context.bench.work.source ? outcome : { line: t('pointing-stand.line') }),
      marks: hovered && this.#marks(hovered),
      aimedAt: hovered && describePoint(hovered.stance.position),
    };
  }
}
