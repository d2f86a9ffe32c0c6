import type { Job } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { cosSin, ORIGIN } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Path } from '../path/path.js';
import { joinRings, type Ring } from '../rod/meshing.js';
import { requireSides } from '../support/limits.js';
import { type Sizing, stamp } from './stamp.js';

const bandsOf = (sides: number) => Math.floor(sides / 2) + 2;

/** Its poles are on the y axis. */
function unitSphere(sides: number): Mesh {
  const bands = bandsOf(sides);
  const wedges = Array.from({ length: sides }, (_, k) => cosSin((360 * k) / sides));
  const mesh = new MeshBuilder(sides * bands);
  const pole = (y: number): Ring => Array<number>(sides).fill(mesh.vertex([0, y, 0], ORIGIN));
  let above = pole(1);
  for (let band = 1; band < bands; band++) {
    const [y, radius] = cosSin((180 * band) / bands);
    const ring = wedges.map(([cos, sin]) => mesh.vertexAt(radius * cos, y, radius * sin, ORIGIN));
    joinRings(mesh, above, ring);
    above = ring;
  }
  joinRings(mesh, above, pole(-1));
  return mesh.finish();
}

export function spheres(path: Path, sides: number, sizing: Sizing, { site, reserve }: Job): Solid {
  requireSides(sides);
  reserve(2 * sides * (bandsOf(sides) - 1) * path.brushes.length);
  return stamp(unitSphere(sides), path, sizing, site);
}
