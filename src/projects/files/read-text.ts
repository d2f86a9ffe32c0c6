import { parse } from '../../interpreter/parse.js';
import { limits, SOURCE_MEGABYTES } from '../../language/limits.js';
import { message } from '../../messages/message.js';
import { fail } from '../../messages/user-error.js';
import { isObject, parseJson } from '../storage/json.js';
import { newProject, projectKind, type Project } from '../project.js';
import { readRecord } from '../storage/record.js';
import { newWork } from '../work.js';
import { readOriginalArchive, type FileContents } from './original-archive.js';
import { isProjectFile, PROJECT_FORMAT, projectFromJson } from './project-file.js';

const SAMPLE_CHARACTERS = 2000;
/** An object's first key. A Madeup array also starts with a brace, but has no colon there. */
const JSON_OBJECT = /^\s*\{\s*["“][^"“”\n]*["”]\s*:/;
/** Pasted from a chat or a web page, JSON may have a fence around it or a comment above it. */
const WRAPPING = /^\s{0,99}(```|\/\/|#).*\n|\n```\s{0,99}$/g;
const BLOCKLY_XML = /^\s*(<\?xml[^>]*>\s*)?<xml[\s>]/;
const MODEL = /^\s*solid\b.*\n\s*facet normal|^glTF|^v -?\d[^,\n]* -?\d.*\nv -?\d/m;
const DOCUMENT = /^\s*(%PDF|\{\\rtf|<[a-z?!]|\[\s*\{\s*")/i;
/** Three control characters: one or two may be strays in a program. */
// eslint-disable-next-line no-control-regex
const BINARY = /([\0-\x08\x0e-\x19][^]*?){3}/;
const OTHER_ENDINGS = /\.(csv|tsv|md|html?|css|js|ts|py|scad|gcode|json)$/i;

/** A file's name without its folder or endings. An iPad may have added `.txt` or `.json` to ours. */
export function stemOf(fileName: string): string {
  return fileName.slice(fileName.lastIndexOf('/') + 1).replace(/\.[a-z3][a-z\d]{1,7}(\.txt|\.json)?$/i, '');
}

const single = (project: Project): FileContents => ({ projects: [{ project }], warnings: [] });

function readJson(text: string, name: string): FileContents {
  const json = parseJson(text);
  if (!isObject(json)) {
    fail(/^\s*\{\s*“/.test(text) ? message('file-curly-quotes') : message('file-cut-off'));
  }
  if (isProjectFile(json)) return single(projectFromJson(json));
  // One record out of a backup that has been unzipped.
  const record = readRecord(projectKind, json);
  if (typeof record !== 'string') return single(newProject(record.value.name, record.value.work));
  const archive = readOriginalArchive(json, name);
  if (!archive) fail(message('file-unknown'));
  return archive;
}

/**
 * Finds the projects in a decoded file: a project file, the original Madeup's archive, or a program.
 * Throws a `UserError`. The name's ending counts only for text that does not parse.
 */
export function readProjects(text: string, fileName: string): FileContents {
  const name = stemOf(fileName);
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  if (text.trim() === '') fail(message('file-empty'));
  if (JSON_OBJECT.test(sample.replace(WRAPPING, ''))) return readJson(text.replace(WRAPPING, ''), name);
  if (sample.startsWith('{"') && `{"format":"${PROJECT_FORMAT}`.startsWith(sample.trim())) {
    fail(message('file-cut-off'));
  }
  if (BLOCKLY_XML.test(sample)) return readOriginalArchive({ source: text }, name)!;
  const binary = BINARY.test(sample);
  if (MODEL.test(sample) || (binary && /\.stl$/i.test(fileName))) fail(message('file-is-model'));
  if (sample.startsWith('{\\rtf')) fail(message('file-is-document'));
  if (binary || DOCUMENT.test(sample)) fail(message('file-unknown'));
  if (text.length > limits.sourceLength) fail(message('file-too-big', { megabytes: SOURCE_MEGABYTES }));
  if (OTHER_ENDINGS.test(fileName) && parse(text).diagnostics.length > 0) fail(message('file-unknown'));
  return single(newProject(name, newWork({ source: text })));
}
