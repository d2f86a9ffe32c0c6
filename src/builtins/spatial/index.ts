import type { Builtin } from '../declaration/declare.js';
import { model } from './model.js';
import { moves } from './moves.js';
import { paths } from './paths.js';
import { surfaces } from './surfaces.js';
import { solidifiers } from './solidifiers.js';
import { transforms } from './transforms.js';

export { spatialHooks } from './hooks.js';
export { spatialVariables } from './settings.js';

export const spatialBuiltins: Builtin[] = [
  ...moves,
  ...solidifiers,
  ...surfaces,
  ...transforms,
  ...paths,
  ...model,
];
