import { Color, LinearSRGBColorSpace, Vector3, type Vector3Like } from 'three';
import type { Vec3 } from '../../geometry/math/vector.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { t } from '../../messages/format.js';
import { message } from '../../messages/message.js';
import { boxAround } from './framing.js';
import type { DisplayedScene } from './displayed-scene.js';

const COLOUR_LABELS = {
  red: 'viewer-colour-red',
  orange: 'viewer-colour-orange',
  yellow: 'viewer-colour-yellow',
  green: 'viewer-colour-green',
  blue: 'viewer-colour-blue',
  purple: 'viewer-colour-purple',
  pink: 'viewer-colour-pink',
  black: 'viewer-colour-black',
  grey: 'viewer-colour-grey',
  white: 'viewer-colour-white',
} as const;
type ColourName = keyof typeof COLOUR_LABELS;

/** Back and forth along each axis. */
const WAYS = [
  ['left', 'right'],
  ['front', 'back'],
  ['down', 'up'],
] as const;

const SAMPLES_PER_MESH = 64;
const MOST_COLOURS = 3;
/** The hue, in degrees, at which each colour ends. */
const hues: readonly (readonly [number, ColourName])[] = [
  [15, 'red'],
  [42, 'orange'],
  [70, 'yellow'],
  [165, 'green'],
  [255, 'blue'],
  [300, 'purple'],
  [340, 'pink'],
];

/** Rounds away the noise of single-precision coordinates, which is relative to the largest of them. */
export function coordinates({ x, y, z }: Vector3Like): Vector3Like {
  const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  const decimals = largest >= 1 || largest === 0 ? 2 : Math.min(8, 2 - Math.floor(Math.log10(largest)));
  // Adding 0 turns -0 into 0.
  const round = (value: number) => Number(value.toFixed(decimals)) + 0;
  return { x: round(x), y: round(y), z: round(z) };
}

function colourName(colors: Float32Array, at: number): ColourName {
  const { h, s, l } = new Color().fromArray(colors, at).getHSL({ h: 0, s: 0, l: 0 }, LinearSRGBColorSpace);
  if (l < 0.12) return 'black';
  if (l > 0.92) return 'white';
  if (s < 0.15) return 'grey';
  return hues.find(([end]) => h * 360 < end)?.[1] ?? 'red';
}

function mainColours(meshes: readonly PartMesh[]): ColourName[] {
  const counts = new Map<ColourName, number>();
  for (const { colors } of meshes) {
    const stride = Math.ceil(colors.length / 3 / SAMPLES_PER_MESH) * 3;
    for (let at = 0; at < colors.length; at += stride) {
      const name = colourName(colors, at);
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, MOST_COLOURS);
}

function wayOf(direction: Vec3) {
  const axis = direction.findIndex((part) => Math.abs(part) > 0.9999);
  return axis < 0 ? 'leaning' : WAYS[axis][direction[axis] > 0 ? 1 : 0];
}

/** A few sentences for someone who cannot see the picture. `pieces` is known once the model is united. */
export function describe({ scene, meshes }: DisplayedScene, pieces: number | undefined, buried = 0): string {
  if (!scene) return t('viewer-nothing');
  const sentences: string[] = [];
  const box = boxAround(meshes.map(({ positions }) => positions));
  if (!box.isEmpty()) {
    const colours = mainColours(meshes).map((name) => message(COLOUR_LABELS[name]));
    sentences.push(t('viewer-model', { colours, ...coordinates(box.getSize(new Vector3())) }));
    if (pieces) sentences.push(t('viewer-pieces', { count: pieces }));
    if (buried > 0) sentences.push(t('viewer-buried', { count: buried }));
  }
  const loose = scene.paths.filter(({ role }) => role === 'loose');
  const points = loose.reduce((sum, { sites }) => sum + sites.length, 0);
  if (points > 0) sentences.push(t('viewer-path', { count: points }));
  const planned = scene.paths.filter(({ role }) => role === 'line' || role === 'guide').length;
  if (planned > 0) sentences.push(t('viewer-plan', { count: planned }));
  if (sentences.length === 0) sentences.push(t('viewer-nothing'));
  sentences.push(t('viewer-cursor', coordinates(new Vector3(...scene.cursor.position))));
  const way = wayOf(scene.cursor.up);
  if (way !== 'up') sentences.push(t('viewer-cursor-up', { way }));
  return sentences.join(' ');
}
