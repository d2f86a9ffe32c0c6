import { t } from '../../messages/format.js';
import type { Framed } from './follower.js';
import { polylines, type Drawing } from './layer.js';
import type { Materials } from './materials.js';
import { Outline } from './outline.js';

/** The outline of the model as it was, by which to see how much it has grown or shrunk. */
export function drawFormer({ displayed, extent }: Framed, materials: Materials): Drawing {
  const outline = new Outline(displayed.meshes, materials.outlines.former);
  const paths =
    displayed.scene?.paths.filter(({ role }) => role !== 'used').map((path) => path.positions) ?? [];
  const drawables = [...outline.drawables, ...polylines(paths, materials.strokes.guide)];
  return {
    drawables,
    follow(camera) {
      outline.follow(camera);
      if (displayed.meshes.length === 0) return [];
      const heights = extent.points.map((point) => point.clone().project(camera).y);
      const lowest = extent.points[heights.indexOf(Math.min(...heights))];
      return [{ text: t('viewer-before'), point: lowest, look: 'former' }];
    },
  };
}
