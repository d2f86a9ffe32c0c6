import type { Builtin } from '../declaration/declare.js';
import { measures } from './measures.js';
import { shapes } from './shapes.js';

export const primitiveBuiltins: Builtin[] = [...shapes, ...measures];
