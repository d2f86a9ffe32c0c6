import * as v from 'valibot';
import { t } from '../messages/format.js';
import { historyKind } from './history.js';
import { byName } from './storage/json.js';
import { changedSide, mergeWork } from './merge.js';
import { timeSchema, type Kind, type NewRecord } from './storage/record.js';
import { workSchema } from './work-schema.js';
import type { Work } from './work.js';

export const LONGEST_NAME = 80;

export interface Project {
  readonly name: string;
  readonly work: Work;
  /** When it was put in the bin. */
  readonly binned: number | null;
  /** For each library in the work that follows a project here, that project's id. */
  readonly links: Readonly<Record<string, string>>;
}

/** One line of visible text, of bounded length. */
export function tidyName(wanted: string): string {
  const line = wanted
    .slice(0, LONGEST_NAME * 10)
    .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\s]+/gu, ' ')
    .normalize('NFC');
  return [...line.trim()].slice(0, LONGEST_NAME).join('').trim() || t('project-untitled');
}

/** Adds an ending such as ` 2`, shortening the name if need be. */
function withEnding(name: string, ending: string): string {
  return [...name].slice(0, LONGEST_NAME - ending.length).join('') + ending;
}

/** What the copy is called when two versions of something cannot be merged. */
export function otherVersionName(name: string): string {
  const room = LONGEST_NAME - t('project-other-version', { name: '' }).length;
  return tidyName(t('project-other-version', { name: [...name].slice(0, room).join('') }));
}

/** The wanted name, or failing that the same with the first free number. */
export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const name = tidyName(wanted);
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = withEnding(name, ` ${number}`);
  return candidate;
}

export function newProject(name: string, work: Work): Project {
  return { name: tidyName(name), work, binned: null, links: {} };
}

export const nameSchema = v.pipe(v.fallback(v.string(), ''), v.transform(tidyName));

export const projectKind: Kind<Project> = {
  name: 'project',
  version: 1,
  schema: v.object({
    name: v.fallback(nameSchema, () => t('project-untitled')),
    work: workSchema,
    binned: v.fallback(v.nullable(timeSchema), null),
    links: v.fallback(byName(v.string()), {}),
  }),
  merge(incoming, stored, base) {
    const work = mergeWork(incoming.work, stored.work, base?.work);
    if (!work) return undefined;
    if (!base) return { ...stored, binned: incoming.binned && stored.binned };
    return {
      name: changedSide(incoming.name, stored.name, base.name),
      work,
      // New code brings a project back from a bin that another tab put it in.
      binned:
        incoming.work.source === base.work.source
          ? changedSide(incoming.binned, stored.binned, base.binned)
          : incoming.binned,
      links: { ...stored.links, ...incoming.links },
    };
  },
  history: { kind: historyKind, contentOf: ({ work }) => work },
  titleOf: ({ name }) => name,
  copy: (project) => ({ ...project, name: otherVersionName(project.name) }),
};

/** For a kind's `rescue`: keeps some work as a project of its own. */
export function asProject(name: string, work: Work): NewRecord {
  return { kind: projectKind, value: newProject(name, work) };
}
