import type { SiteId } from '../../geometry/support/site.js';
import type { Solid } from '../../geometry/csg/solid.js';
import type { Vec3 } from '../../geometry/math/vector.js';
import { numberIn } from '../../language/values.js';
import { message } from '../../messages/message.js';
import { type RunContext, Setting } from '../declaration/context.js';
import { tripleIn } from './settings.js';

const same = (a: Vec3, b: Vec3) => a.every((each, axis) => each === b[axis]);

function siteOf(solid: Solid): SiteId | undefined {
  while (solid.kind === 'transformed') solid = solid.operand;
  return 'site' in solid ? solid.site : undefined;
}

/** A lone vertex at the origin is how most programs begin, so it needs no advice. */
export function hintAtWaitingPath(run: RunContext): void {
  const { positions, sites } = run.world.currentPath();
  if (sites.length > 1) run.hint(message('path-not-solid'), sites.at(-1));
  else if (positions.some((each) => each !== 0)) run.hint(message('only-one-point'), sites[0]);
}

/** Points at the start of the last solid if it still has the first radius or colour, and a new one came after. */
export function hintAtLateSettings(run: RunContext): void {
  const { brush, walks, contributions } = run.world;
  const first = new run.geometry.World().brush;
  const solid = contributions.findLast(({ mode }) => mode === 'add')?.solid;
  if (!solid) return;
  const pathStart = walks.findLast(({ role }) => role === 'used')?.path.sites[0];
  const site = pathStart ?? siteOf(solid);
  const radius = numberIn(run.setting(Setting.radius)) ?? brush.radius;
  const colour = tripleIn(run.setting(Setting.rgb)) ?? brush.colour;

  if (pathStart !== undefined && brush.radius === first.radius && radius !== brush.radius) {
    run.hint(message('setting-too-late', { setting: 'radius' }), pathStart);
  } else if (site !== undefined && same(brush.colour, first.colour) && !same(colour, brush.colour)) {
    run.hint(message('setting-too-late', { setting: 'colour' }), site);
  }
}

const MOST_IGNORED_TURNS = 20;

export function hintAtIgnoredTurns(run: RunContext): void {
  for (const site of run.world.ignoredTurns.sites(MOST_IGNORED_TURNS)) {
    run.hint(message('turn-ignored'), site, ({ start }) => ({
      label: message('turn-ignored.fix'),
      edits: [{ start, end: start, text: 'place ' }],
    }));
  }
}
