import * as v from 'valibot';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { isObject, parseJson } from '../storage/json.js';
import { nameSchema, newProject, type Project } from '../project.js';
import { isNewer } from '../storage/record.js';
import { workSchema } from '../work-schema.js';
import type { Work } from '../work.js';

export const PROJECT_EXTENSION = 'madeup';
export const PROJECT_FORMAT = 'madeup-blocks-project';
const VERSION = 1;

const fileSchema = v.object({
  version: v.literal(VERSION),
  name: v.optional(nameSchema, ''),
  work: workSchema,
});

/** The text of a project file, which is also what a project link holds. */
export function writeProjectFile(name: string, work: Work): string {
  return `${JSON.stringify({ format: PROJECT_FORMAT, version: VERSION, name, work })}\n`;
}

export function isProjectFile(json: unknown): boolean {
  return isObject(json) && json.format === PROJECT_FORMAT;
}

export function projectFromJson(json: unknown): Project {
  if (isNewer(json, VERSION)) fail(message('file-newer'));
  const file = v.safeParse(fileSchema, json, { abortEarly: true });
  if (file.success) return newProject(file.output.name, file.output.work);
  const place = v.getDotPath(file.issues[0]);
  fail(place ? message('file-damaged-at', { place }) : message('file-damaged'));
}

/** Throws a `UserError`. */
export function readProjectFile(text: string): Project {
  return projectFromJson(parseJson(text));
}
