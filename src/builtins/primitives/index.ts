import type { Builtin } from '../declaration/declare.js';
import { cuts } from './cuts.js';
import { measures } from './measures.js';
import { placing } from './placing.js';
import { shapes } from './shapes.js';

export const primitiveBuiltins: Builtin[] = [...shapes, ...placing, ...cuts, ...measures];
