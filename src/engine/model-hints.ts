import { findBuiltin } from '../builtins/catalogue.js';
import { findIdleGroups } from '../geometry/model/idle-solids.js';
import type { Kernel } from '../geometry/model/kernel.js';
import type { UnitedModel } from '../geometry/model/united-model.js';
import type { SiteId } from '../geometry/support/site.js';
import type { Outcome } from '../interpreter/interpret.js';
import { type Diagnostic, diagnosticAt, locate } from '../language/diagnostic.js';
import { message, type Message } from '../messages/message.js';

const MOST_HINTS = 5;

/** A solid that is made from a path does not follow the cursor's jumps. */
function buried(call: string): Message {
  const isFromPath = findBuiltin(call.split(/\W/)[0])?.forms.every(({ category }) => category === 'solids');
  return isFromPath ? message('buried-solid.path') : message('buried-solid');
}

/**
 * Hints for statements that made no difference to the united model, however often they ran: shapes that are buried,
 * and carvings that remove nothing.
 */
export function idleHints(
  kernel: Kernel,
  source: string,
  { world, sites, problems }: Outcome,
  model: UnitedModel,
): Diagnostic[] {
  const statementOf = (site: SiteId = -1) => sites[site]?.span.start;
  const idle = findIdleGroups(kernel, world.contributions, ({ site }) => statementOf(site), model.meshes);
  const contributing = new Set(world.contributions.map(({ site }) => statementOf(site)));
  for (const site of world.missedCuts) {
    if (!contributing.has(statementOf(site))) idle.set(statementOf(site), { site, mode: 'subtract' });
  }
  const hints = [...idle.values()].flatMap(({ site = -1, mode }) => {
    const span = sites[site]?.span;
    if (!span || problems.some((each) => each.code === 'nothing-to-carve' && each.span.start === span.start))
      return [];
    const reason = mode === 'add' ? buried(source.slice(span.start, span.end)) : message('carves-nothing');
    return diagnosticAt(span, reason, 'hint');
  });
  return locate(source, hints.sort((a, b) => a.span.start - b.span.start).slice(0, MOST_HINTS));
}

/** For a run whose united model is empty: names the last carving, if anything was made before it. */
export function carvedAwayHints(source: string, { world: { contributions }, sites }: Outcome): Diagnostic[] {
  const last = contributions.findLastIndex(({ mode }) => mode === 'subtract');
  const span = sites[contributions[last]?.site ?? -1]?.span;
  if (!span || !contributions.slice(0, last).some(({ mode }) => mode === 'add')) return [];
  return locate(source, [diagnosticAt(span, message('carves-everything'), 'hint')]);
}
