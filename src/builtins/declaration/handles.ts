import type { Path } from '../../geometry/path/path.js';
import type { Solid } from '../../geometry/csg/solid.js';
import { Handle, type Value } from '../../language/values.js';

export function solidIn(value: Value): Solid | undefined {
  return value instanceof Handle && value.kind === 'solid' ? (value.content as Solid) : undefined;
}

export function pathIn(value: Value): Path | undefined {
  return value instanceof Handle && value.kind === 'path' ? (value.content as Path) : undefined;
}
