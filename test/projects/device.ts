import 'fake-indexeddb/auto';
import { newProject, projectKind } from '../../src/projects/project.js';
import { ProjectRepository } from '../../src/projects/repository.js';
import { Database } from '../../src/projects/storage/database.js';
import { indexedDisk } from '../../src/projects/storage/disk.js';
import { newWork } from '../../src/projects/work.js';

let devices = 0;

function fakeLocalStorage() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

/** One browser profile. Its tabs share a disk, and hear each other only when `deliver` is called. */
export function newDevice() {
  const disk = indexedDisk(`device-${devices++}`);
  const tabs = [];
  const device = {
    localStorage: fakeLocalStorage(),
    /** Set to `full`, `blocked`, `unreadable`, or `unanswered` for writes that land but are reported as failed. */
    fault: null,
    /** Keys whose values the browser cannot read. */
    rotten: new Set(),
    raw: async (key) => (await disk.read([key]))[0],
    put: (key, value) => disk.change(key, () => [[key, value]]),
    keys: async () => (await disk.list('')).map(([key]) => key),
    deliver: () => Promise.all(tabs.map((tab) => tab.database.receiveBroadcast(tab.inbox.splice(0)))),
    openTab() {
      let closed = false;
      // A closed page's transactions may or may not commit, and it never hears which.
      const unlessClosed = (result) => (closed ? new Promise(() => {}) : result);
      const faulty =
        (method) =>
        async (...given) => {
          await unlessClosed();
          if (device.fault === 'blocked') throw new DOMException('', 'SecurityError');
          if (device.fault === 'full' && method === 'change')
            throw new DOMException('', 'QuotaExceededError');
          if (device.fault === 'unreadable' && method !== 'change')
            throw new DOMException('', 'UnknownError');
          const touches = (key) =>
            method === 'list' ? key.startsWith(given[0]) : [given[0]].flat().includes(key);
          if (method !== 'keys' && [...device.rotten].some(touches))
            throw new DOMException('', 'NotReadableError');
          const result = await unlessClosed(await disk[method](...given));
          if (device.fault === 'unanswered' && method === 'change')
            throw new DOMException('', 'UnknownError');
          return result;
        };
      const database = new Database({
        disk: {
          read: faulty('read'),
          keys: faulty('keys'),
          list: faulty('list'),
          change: faulty('change'),
          disconnect() {},
        },
        localStorage: () => (closed ? undefined : device.localStorage),
        broadcast: (keys) => tabs.forEach((other) => other !== tab && other.inbox.push(...keys)),
      });
      const crash = () => {
        closed = true;
        tabs.splice(tabs.indexOf(tab), 1);
      };
      const close = () => {
        database.prepareToClose();
        crash();
      };
      const tab = { database, inbox: [], close, crash };
      tabs.push(tab);
      return Object.assign(tab, {
        projects: database.collection(projectKind),
        repository: new ProjectRepository(database),
      });
    },
  };
  return device;
}

export const project = (name, source, rest = {}) => newProject(name, newWork({ source, seed: 1, ...rest }));

export const edit = (record, change) =>
  record.save({ ...record.value, work: { ...record.value.work, ...change } });

/** Each project as `name: source`, in alphabetical order. */
export async function contents(tab) {
  return (await tab.projects.list()).map(({ value }) => `${value.name}: ${value.work.source}`).sort();
}

export const HOSTILE_NAMES = [
  '__proto__',
  'constructor',
  '<img src=x onerror=alert(1)>',
  '=SUM(A1:A9)',
  '../../outside',
  'CON',
  'a/b\\c:d',
  '"quoted" & \'more\'',
  '日本語 🧊',
];
