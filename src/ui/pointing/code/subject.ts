import type { Survey, SurveyedSolid } from '../../../engine/survey.js';
import { toleranceOf } from '../../../geometry/math/bounds.js';
import type { Vec3 } from '../../../geometry/math/vector.js';
import type { Span } from '../../../language/source.js';
import type { Tree } from '../../../language/tree.js';
import type { Movable } from './movable.js';
import { movableShape } from './moving-shapes.js';
import { movableVertices } from './moving-vertices.js';
import { sequenceOf, type Passage } from './sequence.js';
import { isCallTo } from './writing.js';

/** What a selection offers for dragging: one shape, or the vertices of a path. */
export interface Subject {
  readonly kind: 'shape' | 'vertices';
  readonly movables: readonly Movable[];
}

/** A selection, as exactly as it is known. */
export interface Chosen {
  readonly span: Span;
  /** The sites that lie in the span, or else the one that was clicked. */
  readonly sites: readonly number[];
  /** Where a face was clicked. */
  readonly point?: Vec3;
}

const holds = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

function surrounds({ bounds }: SurveyedSolid, point: Vec3): boolean {
  if (!bounds) return false;
  const slack = 10 * toleranceOf([...bounds.min, ...bounds.max]);
  return point.every((value, axis) => bounds.min[axis] - slack <= value && value <= bounds.max[axis] + slack);
}

/** The index of the solid that is meant, or -1. One site may have made many, of which a click chooses one. */
function solidFor({ solids }: Survey, passage: Passage | undefined, { span, sites, point }: Chosen): number {
  const hasSite = (solid: SurveyedSolid) => solid.sites.some((site) => sites.includes(site));
  const clicked = point ? solids.findLastIndex((solid) => hasSite(solid) && surrounds(solid, point)) : -1;
  if (clicked >= 0) return clicked;
  if (passage && passage.after.solids > passage.before.solids)
    return passage.before.solids < solids.length ? passage.before.solids : -1;
  return solids.findIndex((solid) => hasSite(solid) || holds(solid.statement, span));
}

export function subjectOf(tree: Tree, survey: Survey, chosen: Chosen): Subject | undefined {
  const sequence = sequenceOf(tree, survey);
  const passage = sequence.find(({ node }) => holds(node, chosen.span));
  const index = solidFor(survey, passage, chosen);
  const shape = index >= 0 && movableShape(tree, survey, sequence, index);
  if (shape) return { kind: 'shape', movables: [shape] };

  let movables: Movable[] = [];
  if (index >= 0)
    movables = movableVertices(
      tree,
      sequence,
      survey.solids[index - 1]?.paths ?? 0,
      survey.solids[index].paths,
    );
  else if (passage && isCallTo(passage.node, 'moveto', 'move'))
    movables = movableVertices(tree, sequence, passage.before.paths, passage.before.paths + 1);
  return movables.length > 0 ? { kind: 'vertices', movables } : undefined;
}
