import { BLOCK_LABELS } from '../../locales/types/block-labels.js';
import { findBuiltin } from '../builtins/catalogue.js';
import type { SocketPlace } from '../builtins/declaration/arguments.js';
import type { Form } from '../builtins/declaration/declare.js';
import { formKey } from '../builtins/words.js';

const PLACES = ['first', 'second', 'third'] as const;

/** A socket goes by its parameter's name only where the block shows that name. */
export function socketPlace(builtin: string, form: Form, parameter: string): SocketPlace {
  if (form.parameters.length === 1) return 'only';
  const [label = ''] = BLOCK_LABELS[`builtin-${formKey(findBuiltin(builtin)!, form)}.label`] ?? [];
  const index = Array.from(label.matchAll(/\{(\w+)\}/g), ([, socket]) => socket).indexOf(parameter);
  return index < 0 || label.includes(` ${parameter} {${parameter}}`) ? 'named' : (PLACES[index] ?? 'last');
}
