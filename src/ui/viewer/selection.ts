import type { WalkedPath } from '../../geometry/world.js';
import type { DisplayedScene } from './displayed-scene.js';
import { dots, segments, type Drawable } from './layer.js';
import type { Materials } from './materials.js';
import { Outline } from './outline.js';
import { carvedFaces, facesWhere, previewMeshes } from './subsets.js';

/**
 * Outlines the solids that the chosen sites made, and the faces that they carved. A solid is taken from the preview:
 * the united model has lost whatever is buried, and deals out the faces of two coincident solids by chance.
 */
export function outlineChosen(displayed: DisplayedScene, chosen: Uint8Array, materials: Materials): Outline {
  const whole = chosen.includes(1) ? [...previewMeshes(displayed), ...carvedFaces(displayed)] : [];
  return new Outline(
    facesWhere(whole, (site) => chosen[site] === 1),
    materials.outlines.selection,
  );
}

/** Lights up the steps that the chosen sites walked, even inside a solid. */
export function drawChosenSteps(
  paths: readonly WalkedPath[],
  chosen: Uint8Array,
  materials: Materials,
): Drawable[] {
  const ends: number[] = [];
  const vertices: number[] = [];
  for (const { positions, sites } of paths) {
    sites.forEach((site, vertex) => {
      if (!chosen[site]) return;
      const at = vertex * 3;
      vertices.push(positions[at], positions[at + 1], positions[at + 2]);
      if (vertex > 0) for (let i = at - 3; i < at + 3; i++) ends.push(positions[i]);
    });
  }
  const { glowCasing, glow } = materials.strokes;
  return [
    ...[glowCasing, glow].flatMap((stroke) => segments(new Float32Array(ends), stroke)),
    ...dots([new Float32Array(vertices)], materials.dots.glow),
  ];
}
