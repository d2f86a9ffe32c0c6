import type { Builtin } from '../declare.js';
import { measures } from './measures.js';
import { shapes } from './shapes.js';

export const primitiveBuiltins: Builtin[] = [...shapes, ...measures];
