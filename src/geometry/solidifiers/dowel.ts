import type { Job } from '../csg/build-context.js';
import { draft } from '../csg/operations.js';
import type { Solid } from '../csg/solid.js';
import type { Path } from '../path/path.js';
import { Clearance } from '../rod/clearance.js';
import { piecesOf } from '../rod/decompose.js';
import { skinOf } from '../rod/meshing.js';
import { type Rod, rodOf, type RodStyle, thinnest } from '../rod/rod.js';
import type { SiteId } from '../support/site.js';

export function solidRod(rod: Rod, site: SiteId): Solid {
  const made = { site, thickness: thinnest(rod, ({ radius }) => 2 * radius) };
  const shell = { kind: 'shell', mesh: skinOf(rod), ...made } as const;
  if (rod.sections.length === 2) return shell;
  return draft(shell.mesh, made, () => {
    const clearance = new Clearance(rod);
    return clearance.clear ? shell : piecesOf(rod, site, clearance);
  });
}

export function dowel(path: Path, style: RodStyle, { site, reserve }: Job): Solid {
  return solidRod(rodOf(path, style, reserve), site);
}
