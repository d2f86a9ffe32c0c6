import { Mesh } from 'three';
import type { PrintMarks } from '../state/workbench.js';
import { dots, geometryOf, type Drawable } from './layer.js';
import type { Materials } from './materials.js';

/** Most faults are underneath, so a mark shows faintly through the model, and in full where it faces the eye. */
export function drawPrintMarks({ patches, pins }: PrintMarks, { printMarks }: Materials): Drawable[] {
  return [
    ...[printMarks.hidden, printMarks.seen].flatMap((material) =>
      patches.map((patch) => new Mesh(geometryOf(patch), material)),
    ),
    ...printMarks.pins.flatMap((material) => dots([pins], material)),
  ];
}
