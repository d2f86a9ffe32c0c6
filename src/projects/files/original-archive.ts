import * as v from 'valibot';
import { limits, SOURCE_MEGABYTES } from '../../language/limits.js';
import { t } from '../../messages/format.js';
import { message, type Message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import type { ImportedProject } from '../repository.js';
import { isObject, parseJson } from '../storage/json.js';
import { newProject } from '../project.js';
import { timeSchema } from '../storage/record.js';
import { newWork } from '../work.js';
import { MOST_AT_ONCE } from './limits.js';

/** The projects in a file, and anything that the child should be told about them. */
export interface FileContents {
  readonly projects: readonly ImportedProject[];
  readonly warnings: readonly Message[];
}

const recordSchema = v.object({
  source: v.string(),
  name: v.optional(v.unknown()),
  mode: v.optional(v.unknown()),
  updated_at: v.optional(v.unknown()),
});
type OriginalRecord = v.InferOutput<typeof recordSchema>;

const isBlocklyXml = (source: string) => source.trimStart().startsWith('<');

function timeOf(given: unknown): number | undefined {
  const time = typeof given === 'string' ? Date.parse(given) : given;
  return v.is(timeSchema, time) ? Math.min(time, Date.now()) : undefined;
}

/** Blockly XML cannot be run, so it is kept whole as comments, under an explanation. */
function importRecord(key: string, record: OriginalRecord): ImportedProject {
  if (record.source.length > limits.sourceLength) {
    fail(message('file-program-too-big', { name: key, megabytes: SOURCE_MEGABYTES }));
  }
  const text = record.source.replace(/\r\n?/g, '\n');
  const xml = isBlocklyXml(text);
  const source = xml ? `-- ${t('archive-blocks-heading')}\n${text}`.replaceAll('\n', '\n-- ') : text;
  const name = typeof record.name === 'string' && record.name.trim() ? record.name : key;
  const view = record.mode === 'blocks' && !xml ? 'blocks' : 'text';
  return { project: newProject(name, newWork({ source, view })), changed: timeOf(record.updated_at) };
}

/** Reads the original Madeup's archive, or one record of it. Gives nothing for any other JSON. */
export function readOriginalArchive(json: unknown, fileName: string): FileContents | undefined {
  if (!isObject(json)) return undefined;
  const entries = v.is(recordSchema, json) ? [[fileName, json] as const] : Object.entries(json);
  const records: [string, OriginalRecord][] = [];
  const unreadable: string[] = [];
  for (const [key, given] of entries) {
    // Copied straight from the browser's storage, each record is JSON in a string.
    const record = typeof given === 'string' && given.startsWith('{') ? parseJson(given) : given;
    if (v.is(recordSchema, record)) records.push([key, record]);
    else unreadable.push(key);
    if (records.length > MOST_AT_ONCE) fail(message('file-too-many', { most: MOST_AT_ONCE }));
  }
  if (records.length === 0) return undefined;

  const projects = records.map(([key, record]) => importRecord(key, record));
  const inXml = projects.filter((_, index) => isBlocklyXml(records[index][1].source));
  const warnings = [];
  if (inXml.length > 0)
    warnings.push(message('archive-blocks-kept', { names: inXml.map(({ project }) => project.name) }));
  if (unreadable.length > 0) warnings.push(message('archive-entries-skipped', { names: unreadable }));
  return { projects, warnings };
}
