import type { Path } from '../path.js';
import { draft } from '../recipes.js';
import { Clearance } from '../rod/clearance.js';
import { piecesOf } from '../rod/pieces.js';
import { type Rod, rodOf, type RodStyle, thinnest } from '../rod/rod.js';
import { skinOf } from '../rod/skin.js';
import type { SiteId, Solid } from '../solid.js';
import type { Job } from './job.js';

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
