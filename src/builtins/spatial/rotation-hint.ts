import type { Matrix } from '../../geometry/math/matrix.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import type { SiteId } from '../../geometry/support/site.js';
import type { World } from '../../geometry/world.js';
import { formatReal } from '../../language/describe.js';
import { message } from '../../messages/message.js';
import type { RunContext } from '../declaration/context.js';

// `rotate` just before a ready shape is meant to turn that shape, but it also turns the place of every later `moveto`.
// One that comes before a move, or that runs again and again, is meant to turn places.

interface Rotation {
  readonly site: SiteId;
  readonly before: Matrix;
  readonly after: Matrix;
  turnedShape: boolean;
}

interface Watch {
  /** The latest, until the next move to a place. */
  rotation: Rotation | null;
  readonly repeated: Map<SiteId, boolean>;
  bent?: { readonly rotation: SiteId; readonly site: SiteId; readonly reached: Vec3 };
}

const watches = new WeakMap<World, Watch>();

/** To be called after a rotation, with the transform from before it. */
export function noteRotation(run: RunContext, before: Matrix): void {
  const { world } = run;
  const watch: Watch = watches.get(world) ?? { rotation: null, repeated: new Map() };
  watches.set(world, watch);
  const site = run.site();
  watch.repeated.set(site, watch.repeated.has(site));
  watch.rotation = { site, before, after: world.transform, turnedShape: false };
}

export function noteReadyShape({ world }: RunContext): void {
  const rotation = watches.get(world)?.rotation;
  if (rotation) rotation.turnedShape = true;
}

/** To be called after the cursor has gone to where the transform puts x, y, z. */
export function noteMoveToPlace(run: RunContext, x: number, y: number, z: number): void {
  const { world, geometry } = run;
  const watch = world.transform === geometry.IDENTITY ? undefined : watches.get(world);
  if (!watch?.rotation) return;
  const { site, before, after, turnedShape } = watch.rotation;
  const reached = world.position;
  const isBent = geometry
    .transformPoint(before, [x, y, z])
    .some((each, axis) => Math.abs(each - reached[axis]) > 1e-6);
  if (!turnedShape || after !== world.transform) watch.rotation = null;
  else if (isBent) {
    watch.bent ??= { rotation: site, site: run.site(), reached };
    watch.rotation = null;
  }
}

export function hintAtBentMove(run: RunContext): void {
  const { bent, repeated } = watches.get(run.world) ?? {};
  if (!bent || repeated!.get(bent.rotation)) return;
  const place = bent.reached.map((each) => formatReal(Math.round(10 * each) / 10)).join(', ');
  run.hint(message('rotate-bends-move', { place }), bent.site);
}
