import type { BuildContext } from '../csg/build-context.js';
import { deferred } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import type { Path } from '../path/path.js';
import { Clearance } from '../rod/clearance.js';
import { decompose } from '../rod/decompose.js';
import { rodMesh } from '../rod/meshing.js';
import { type Rod, rodOf, type RodStyle } from '../rod/rod.js';
import type { SiteId } from '../support/site.js';

export function solidRod(rod: Rod, site: SiteId): Solid {
  const shell = { kind: 'shell', mesh: rodMesh(rod), site } as const;
  if (rod.sections.length === 2) return shell;
  return deferred(shell.mesh, site, () => {
    const clearance = new Clearance(rod);
    return clearance.clear ? shell : decompose(rod, site, clearance);
  });
}

export function dowel(path: Path, style: RodStyle, { site, reserve }: BuildContext): Solid {
  return solidRod(rodOf(path, style, reserve), site);
}
