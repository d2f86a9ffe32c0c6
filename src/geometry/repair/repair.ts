import { message } from '../../messages/message.js';
import { findShells } from '../mesh/faces.js';
import { Skin } from '../mesh/half-edge-mesh.js';
import { keepFaces, type Surface } from '../mesh/welded-mesh.js';
import { ModelError } from '../support/errors.js';
import { separate } from './separate.js';
import { removeSlivers } from './slivers.js';

/**
 * Makes a closed surface safe to write as bare triangles, which a slicer joins up again by position:
 * no two vertices share a place, and no face is a point or a line. Detail finer than `tolerance` goes.
 */
export function mend(surface: Surface, tolerance: number): Surface {
  const { triangles } = surface;
  const skin = new Skin(
    keepFaces(surface, (face) => {
      const a = triangles[3 * face];
      const b = triangles[3 * face + 1];
      return a !== b && a !== triangles[3 * face + 2] && b !== triangles[3 * face + 2];
    }),
  );
  if (skin.twins.includes(-1)) throw new ModelError(message('not-closed'), surface.sites[0]);
  skin.unpinch();
  removeSlivers(skin, tolerance);
  const mended = withoutDust(skin.toSurface(), tolerance);
  separate(mended, tolerance / 4);
  return mended;
}

/** Drops flakes and cracks that are no thicker than rounding. */
function withoutDust(surface: Surface, tolerance: number): Surface {
  const { shellOf } = findShells(surface.positions, surface.triangles);
  return keepFaces(surface, (face) => {
    const { volume, area } = shellOf(face);
    return Math.abs(volume) > (area * tolerance) / 4;
  });
}
