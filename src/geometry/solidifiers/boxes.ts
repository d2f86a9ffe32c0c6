import type { BuildContext } from '../csg/build-context.js';
import type { Solid } from '../csg/solid.js';
import { ORIGIN } from '../math/vector.js';
import { MeshBuilder } from '../mesh/builder.js';
import type { Mesh } from '../mesh/mesh.js';
import { joinRings } from '../mesh/rings.js';
import type { Path } from '../path/path.js';
import { type Sizing, stamp } from './stamp.js';

function unitBox(): Mesh {
  const mesh = new MeshBuilder(8, 12);
  const [bottom, top] = [-1, 1].map((z) =>
    [-1, 1, 1, -1].map((x, k) => mesh.vertexAt(x, k < 2 ? -1 : 1, z, ORIGIN)),
  );
  joinRings(mesh, bottom, top);
  mesh.quad(bottom[3], bottom[2], bottom[1], bottom[0]);
  mesh.quad(top[0], top[1], top[2], top[3]);
  return mesh.finish();
}

const UNIT_BOX = unitBox();

export function boxes(path: Path, sizing: Sizing, { site, reserve }: BuildContext): Solid {
  reserve(12 * path.brushes.length);
  return stamp(UNIT_BOX, path, sizing, site);
}
