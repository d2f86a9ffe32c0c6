import { html, type TemplateResult } from 'lit';
import { Vector3, type Camera, type Vector2 } from 'three';
import type { Scene } from '../../engine/result.js';
import { toScreen } from './picking.js';

/** Words pinned to a point of the scene. They are page text, so they stay sharp and take the theme. */
export interface SceneLabel {
  readonly text: string;
  readonly point: Vector3;
  readonly look: string;
}

const MOST_NAMES = 80;
/** Rough measures of a name on the screen: enough to keep two apart. */
const LETTER_PIXELS = 7;
const LINE_PIXELS = 19;

/** The names of plan lines and guides, each at the middle of its path. */
export function planLabels(scene: Scene | null): SceneLabel[] {
  const named = scene?.paths.filter(({ name, positions }) => name && positions.length > 0) ?? [];
  return named.slice(0, MOST_NAMES).map(({ name = '', positions, role }) => {
    const middle = (positions.length / 3 - 1) / 2;
    const vertex = (index: number) => new Vector3().fromArray(positions, index * 3);
    return {
      text: name,
      look: `name ${role}`,
      point: vertex(Math.floor(middle)).lerp(vertex(Math.ceil(middle)), 0.5),
    };
  });
}

/** A name or an angle that would cover an earlier one is left out until the view has room for both. */
export function renderLabels(labels: readonly SceneLabel[], camera: Camera, size: Vector2): TemplateResult[] {
  const names: { spot: Vector3; half: number }[] = [];
  return labels.flatMap(({ text, point, look }) => {
    const spot = point.clone();
    if (!toScreen(spot, camera, size)) return [];
    if (/^(name|turn)/.test(look)) {
      const half = ((text.length + 1) * LETTER_PIXELS) / 2;
      const covers = (other: (typeof names)[number]) =>
        Math.abs(other.spot.x - spot.x) < other.half + half && Math.abs(other.spot.y - spot.y) < LINE_PIXELS;
      if (names.some(covers)) return [];
      names.push({ spot, half });
    }
    const position = `left: ${spot.x.toFixed(1)}px; top: ${spot.y.toFixed(1)}px`;
    return html`<span class="viewer-label ${look}" .style=${position}
      ><span translate=${/^(name|axis)/.test(look) ? 'no' : 'yes'}>${text}</span></span
    >`;
  });
}
