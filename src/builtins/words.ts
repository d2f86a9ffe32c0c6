import type { Message } from '../messages/message.js';
import type { BuiltinDescription, FormDescription } from './declaration/description.js';

/**
 * What a form's words are filed under: its builtin's name and, if that has several forms, its required parameters.
 * So `moveto x, y` is `moveto-x-y`, whatever order the forms are declared in.
 */
export function formKey({ name, forms }: BuiltinDescription, { parameters }: FormDescription): string {
  const required = parameters.filter(({ optional }) => !optional).map((parameter) => parameter.name);
  return forms.length > 1 ? [name, ...required].join('-') : name;
}

/**
 * A message from `builtins.ftl`, for a form's key, a setting or a keyword. The compiler cannot check an id that is
 * put together, so a test matches that file with the catalogue.
 */
export const builtinMessage = (key: string, attribute: string, args?: Message['args']): Message =>
  ({ id: `builtin-${key.replace(/^\./, '')}.${attribute}`, args }) as Message;
