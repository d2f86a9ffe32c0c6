import fc from 'fast-check';
import { expect, it } from 'vitest';
import { makeBackup, missingFromBackup, readBackup } from '../../src/projects/files/backup.js';
import { restoreRecord } from '../../src/projects/files/restore.js';
import { unzip } from '../../src/projects/files/zip.js';
import { projectKind } from '../../src/projects/project.js';
import { blankHeader } from '../../src/teaching/format/header.js';
import { draftKind, stepWorkKind, storedKinds } from '../../src/teaching/storage/kinds.js';
import { handInOf, readProgress, untouchedStep } from '../../src/teaching/storage/progress.js';
import { startAfresh } from '../../src/teaching/storage/start-afresh.js';
import { seeded } from '../support/property.js';
import { newDevice, project } from './device.js';

const step = {
  id: 'one',
  title: 'One',
  prose: '',
  starter: '',
  hints: [],
  solution: null,
  target: null,
  checks: [],
};
const lesson = { ...blankHeader(), id: 'hook', introduction: '', notes: '', steps: [step], pictures: [] };
const withSource = (value, source) => ({ ...value, work: { ...value.work, source } });

/** Each thing that holds someone's work, and where in it they type. */
const SORTS = {
  project: { kind: projectKind, id: 'boat', starting: () => project('Boat', '') },
  step: { kind: stepWorkKind, id: 'hook.one', starting: () => untouchedStep(lesson, 0, new Map()) },
  draft: {
    kind: draftKind,
    id: 'draft',
    starting: () => lesson,
    read: ({ notes }) => notes,
    write: (value, notes) => ({ ...value, notes }),
  },
};

const linesIn = (held) => JSON.stringify(held).match(/line \d+ is worth keeping/g) ?? [];
const absentFrom = (held, lines) => [...lines].filter((line) => !linesIn(held).includes(line));

/** All that the app can show on a device: its records of every kind, histories included. */
async function reachable({ database }) {
  await Promise.all(storedKinds.map((kind) => database.collection(kind).recovered));
  const found = [];
  for (const kind of storedKinds) found.push(await database.collection(kind).list());
  // A step is opened by its id, so work under any other is out of reach.
  return found.flat().filter(({ id, value }) => !value.step || id === SORTS.step.id);
}

/** Two tabs of one browser, and a record of what they were told. */
class Classroom {
  device = newDevice();
  tabs = [];
  /** Lines that must not be lost: those shown as saved, and those that were on a page that closed in good order. */
  promised = new Set();
  counts = { typed: 0, wholeBackups: 0, partBackups: 0, wholeHandIns: 0, partHandIns: 0, freshStarts: 0 };

  async open(who, ids = {}) {
    const tab = Object.assign(this.device.openTab(), { records: {}, typed: new Set() });
    for (const [sort, { kind, id, starting }] of Object.entries(SORTS)) {
      const record = await tab.database.collection(kind).open(ids[sort]?.id ?? id, starting());
      const restart = (change) => change === 'deleted' && !record.exists && void record.save(starting());
      if (sort === 'step') record.changes.subscribe(restart);
      tab.records[sort] = record;
    }
    tab.database.subscribe(({ unsaved, failure }) => unsaved || failure || this.promise(tab));
    this.tabs[who] = tab;
  }

  promise(tab) {
    for (const line of tab.typed) this.promised.add(line);
    tab.typed.clear();
  }

  write(tab, sort, keepOld) {
    const { read = ({ work }) => work.source, write = withSource } = SORTS[sort];
    const record = tab.records[sort];
    const line = `line ${this.counts.typed++} is worth keeping`;
    // Typing over takes two edits, as selecting everything and then typing does.
    if (!keepOld) void record.save(write(record.value, ''));
    void record.save(write(record.value, `${read(record.value)}${line}\n`));
    tab.typed.add(line);
  }

  async backUp(tab) {
    const expected = [...this.promised, ...tab.typed];
    const { zips, complete } = await makeBackup(tab.database, storedKinds);
    const onScreen = linesIn(
      Object.values(tab.records).flatMap(({ exists, value }) => (exists ? [value] : [])),
    );
    this.counts[complete ? 'wholeBackups' : 'partBackups']++;
    const wiped = newDevice().openTab();
    for (const zip of zips) {
      const { entries } = await unzip(new Uint8Array(await zip.arrayBuffer()));
      expect(missingFromBackup(entries) === undefined).toBe(complete);
      for (const record of readBackup(entries)) await restoreRecord(wiped.database, storedKinds, record);
    }
    expect(absentFrom(await reachable(wiped), complete ? expected : onScreen), 'backup').toEqual([]);
  }

  async handIn(tab) {
    await Promise.all(this.tabs.map(({ database }) => database.flush()));
    const { progress, complete } = await readProgress(tab.database.collection(stepWorkKind), lesson);
    const handIn = handInOf(lesson, progress, 'Ada', complete);
    this.counts[handIn.incomplete ? 'partHandIns' : 'wholeHandIns']++;
    const { unsaved, value } = tab.records.step;
    const stored = (await this.device.raw('step-work/hook.one'))?.value.work.source ?? '';
    const lacks = (source) => absentFrom(handIn, linesIn(source)).length > 0;
    const whole = !lacks(stored) || (unsaved && linesIn(value.work).length > 0 && !lacks(value.work.source));
    expect(whole || handIn.incomplete, 'hand-in').toBe(true);
  }

  /** The one way to lose work on purpose. It costs that project's lines and no others. */
  async deleteForever(tab) {
    const { id } = tab.records.project;
    await Promise.all(this.tabs.map(({ database }) => database.flush()));
    if (this.device.fault) return;
    await tab.repository.moveToBin(id);
    const doomed = linesIn([await this.device.raw(`project/${id}`), await this.device.raw(`history/${id}`)]);
    if (await tab.repository.deleteForever(id)) for (const line of doomed) this.promised.delete(line);
  }

  async do([what, who, sort]) {
    const tab = this.tabs[who];
    if (what === 'type' || what === 'typeOver') this.write(tab, sort, what === 'type');
    if (what === 'tick') await new Promise(setImmediate);
    if (what === 'wait') await tab.database.flush();
    if (what === 'deliver') await this.device.deliver();
    if (what === 'bin') await tab.repository.moveToBin(tab.records.project.id);
    if (what === 'afresh')
      this.counts.freshStarts += Number((await startAfresh(tab.database, 'hook', '')) > 0);
    if (['deleteForever', 'backUp', 'handIn'].includes(what)) await this[what](tab);
    if (FAULTS.includes(what)) this.device.fault = what;
    if (what === 'mend') this.device.fault = null;
    if (what === 'reload') this.promise(tab);
    if (what === 'reload' || what === 'crash') {
      tab[what === 'crash' ? 'crash' : 'close']();
      await this.open(who, tab.records);
    }
  }
}

const FAULTS = ['full', 'blocked', 'unreadable', 'unanswered'];
const WEIGHTS = { type: 6, typeOver: 3, wait: 3, mend: 4, deliver: 2, reload: 2, tick: 2 };
const ACTIONS = [
  ...Object.keys(WEIGHTS),
  ...FAULTS,
  'crash',
  'bin',
  'deleteForever',
  'afresh',
  'backUp',
  'handIn',
];

it('whatever was shown as saved can be got back, and a backup or hand-in is whole or says that it is not', async () => {
  const action = fc.constantFrom(...ACTIONS.flatMap((name) => Array(WEIGHTS[name] ?? 1).fill(name)));
  const sort = fc.constantFrom('project', 'step', 'step', 'draft');
  const script = fc.array(fc.tuple(action, fc.nat(1), sort), { maxLength: 50, size: 'max' });
  const totals = {};
  const law = async (steps) => {
    const room = new Classroom();
    for (const who of [0, 1]) await room.open(who);
    for (const each of steps) await room.do(each);
    room.device.fault = null;
    for (const tab of room.tabs) {
      expect(await tab.database.flush()).toBe(true);
      room.promise(tab);
    }
    expect(absentFrom(await reachable(room.device.openTab()), room.promised), 'device').toEqual([]);
    for (const [name, count] of Object.entries(room.counts)) totals[name] = (totals[name] ?? 0) + count;
  };
  await fc.assert(fc.asyncProperty(script, law), seeded(300));
  for (const [name, total] of Object.entries(totals)) expect(total, name).toBeGreaterThan(10);
});
