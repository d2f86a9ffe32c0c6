import type { BuildContext } from '../csg/build-context.js';
import { deferred } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import { along } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import { joinRings } from '../mesh/rings.js';
import type { Path } from '../path/path.js';
import { Clearance } from '../rod/clearance.js';
import { decompose } from '../rod/decompose.js';
import { addSides } from '../rod/meshing.js';
import { type Rod, rodOf, type RodSection, type RodStyle, segmentCount } from '../rod/rod.js';
import { refuse } from '../support/errors.js';
import { requireRadius } from '../support/limits.js';
import { solidRod } from './dowel.js';

/** How far the bore sticks out of each end when it is carved, as a share of the radius. */
const BREAKTHROUGH = 0.01;
/** Where a hollow tube's inner radius falls to 0, the bore keeps this share of the radius, and so stays one passage. */
const NARROWEST_BORE = 0.01;

function boreOf(rod: Rod): Rod {
  const sections = rod.sections.map((section) => {
    const { radius, innerRadius } = section;
    if (innerRadius > 0 && innerRadius >= radius - rod.tolerance) {
      refuse('no-wall', { inner: innerRadius, outer: radius });
    }
    return { ...section, radius: innerRadius || NARROWEST_BORE * radius };
  });
  return { ...rod, sections };
}

function lengthened(bore: Rod): Rod {
  if (bore.closed) return bore;
  const beyond = (end: RodSection, side: number) => {
    const extra = Math.max(BREAKTHROUGH * end.radius, 8 * bore.tolerance);
    return { ...end, centre: along(end.centre, end.normal, side * extra) };
  };
  const { sections } = bore;
  return {
    ...bore,
    sections: [beyond(sections[0], -1), ...sections, beyond(sections[sections.length - 1], 1)],
  };
}

function wallOf(rod: Rod, bore: Rod): Mesh {
  const mesh = new MeshBuilder(2 * rod.sections.length * rod.corners.length);
  const outside = addSides(mesh, rod, 0, segmentCount(rod));
  const inside = addSides(mesh, bore, 0, segmentCount(rod), true);
  if (!rod.closed) {
    joinRings(mesh, inside[0], outside[0]);
    joinRings(mesh, outside[1], inside[1]);
  }
  return mesh.finish();
}

/** Where a tube crosses itself, the two passages join. */
export function tube(path: Path, style: RodStyle, { site, reserve }: BuildContext): Solid {
  for (const { innerRadius } of path.brushes) requireRadius(innerRadius);
  const rod = rodOf(path, style, (triangles) => reserve(2 * triangles));
  if (rod.sections.every(({ innerRadius }) => innerRadius === 0)) return solidRod(rod, site);
  const bore = boreOf(rod);
  const mesh = wallOf(rod, bore);
  return deferred(mesh, site, () => {
    const clearance = new Clearance(rod);
    if (clearance.clear) return { kind: 'shell', mesh, site };
    return {
      kind: 'difference',
      base: decompose(rod, site, clearance),
      cutters: [decompose(lengthened(bore), site)],
    };
  });
}
