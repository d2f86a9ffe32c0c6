import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { everyNode, topLevelOf } from '../../blocks/model/block-node.js';
import { toBlocks } from '../../blocks/program.js';
import { buildProgram } from '../../src/engine/run.js';
import { readBackup } from '../../src/projects/files/backup.js';
import { readProjectFile } from '../../src/projects/files/project-file.js';
import { restoreRecord } from '../../src/projects/files/restore.js';
import { unzip } from '../../src/projects/files/zip.js';
import { historyKind } from '../../src/projects/history.js';
import { unpackLink } from '../../src/projects/link.js';
import { projectKind } from '../../src/projects/project.js';
import { readStoredLesson } from '../../src/teaching/format/read-lesson.js';
import { readHandIn } from '../../src/teaching/marking/hand-in.js';
import {
  draftKind,
  lessonKind,
  stepWorkId,
  stepWorkKind,
  storedKinds,
} from '../../src/teaching/storage/kinds.js';
import { checkedSteps, markPaper } from '../../src/teaching/marking/marking.js';
import { looksLikeHandIn, looksLikeLesson } from '../../src/teaching/recognise.js';
import { selfTest } from '../../src/teaching/authoring/self-test.js';
import { newDevice } from '../projects/device.js';
import { examiner, lessonIn } from '../teaching/support.js';
import { bytesOf, expected, FOLDER, profile, textOf } from './samples.js';

/** The start of each file's SHA-256. */
const DIGESTS = {
  'backup.zip': 'dd8619efd52e2812',
  'expected.json': '82bb2c382946c25f',
  'lesson-link.txt': 'c1fdbe23031621ed',
  'profile.json': '0e9c78ce80b7a4c1',
  'project-link.txt': '1ce79e74f5ad7431',
  'project.madeup': '9c5cdb6bf16cbea2',
  'pupil.hand-in.json': 'b5717a8c63d1c82c',
  'with-solutions.lesson.md': 'f8f5e08fdb9580af',
  'without-solutions.lesson.md': '4dae5b2b0fc0ed59',
};

/** In the terms of `expected.json`. */
function described({ name, work }) {
  const { board } = toBlocks(work.source, work.layout, work.libraries);
  const nameOf = ({ type, shape }) => shape.name ?? type;
  return {
    ...work,
    name,
    collapsedBlocks: everyNode(topLevelOf(board))
      .filter(({ collapsed }) => collapsed)
      .map(nameOf),
    parkedBlocks: board.loose.map(({ node }) => nameOf(node)),
  };
}

async function expectProject(project, wanted) {
  expect(described(project)).toMatchObject(wanted);
  const { result, model } = await buildProgram(project.work);
  expect(result.problems).toEqual([]);
  expect(model.measures.watertight).toBe(true);
}

async function expectEverything(database, wanted) {
  const valuesOf = async (kind) => (await database.collection(kind).list()).map(({ value }) => value);
  const projects = await database.collection(projectKind).list();
  expect(projects).toHaveLength(wanted.projects.length);
  for (const project of wanted.projects) {
    const { id, value } = projects.find(({ value }) => value.name === project.name);
    const { versions } = (await database.collection(historyKind).get(id)).value;
    expect({ ...described(value), history: versions.map(({ work }) => work.source) }).toMatchObject(project);
    expect(value.binned).toBeNull();
  }
  expect(await valuesOf(stepWorkKind)).toHaveLength(wanted.stepWork.length);
  for (const step of wanted.stepWork) {
    const { value } = await database.collection(stepWorkKind).get(stepWorkId(step.lesson, step.step));
    expect({ ...value, source: value.work.source, passed: value.passing !== null }).toMatchObject(step);
  }
  expect((await valuesOf(lessonKind)).map(({ text }) => readStoredLesson(text))).toMatchObject(
    wanted.openedLessons,
  );
  expect(await valuesOf(draftKind)).toMatchObject(wanted.drafts);
}

/** Beyond what `expected.json` names: no field of any record is dropped or replaced by a default. */
async function expectEveryField(database, records) {
  for (const [key, { value }] of records) {
    const [name, id] = key.split('/');
    const kind = storedKinds.find((each) => each.name === name);
    if (kind && !kind.disposable)
      expect((await database.collection(kind).get(id)).value, key).toMatchObject(value);
    else expect(['thumbnail', 'lesson-picture']).toContain(name);
  }
}

test('the samples are as they were released, and each has its expectation', () => {
  const digestOf = (name) => createHash('sha256').update(bytesOf(name)).digest('hex').slice(0, 16);
  const names = readdirSync(FOLDER);
  expect(Object.fromEntries(names.map((name) => [name, digestOf(name)]))).toEqual(DIGESTS);
  expect(names.filter((name) => !expected[name])).toEqual(['expected.json']);
});

describe('profile.json', () => {
  const records = Object.entries(profile.indexedDB.records);

  async function releasedDevice() {
    const device = newDevice();
    for (const [key, value] of records) await device.put(key, value);
    for (const [key, value] of Object.entries(profile.localStorage)) device.localStorage.setItem(key, value);
    return device;
  }

  test('opens whole, and again in a later tab', async () => {
    const device = await releasedDevice();
    for (let visit = 0; visit < 2; visit++) {
      const tab = device.openTab();
      await expectEverything(tab.database, expected['profile.json']);
      await expectEveryField(tab.database, records);
      tab.close();
    }
  });

  test('can be worked on, with no second copy', async () => {
    const device = await releasedDevice();
    const { database } = device.openTab();
    for (const kind of [projectKind, stepWorkKind]) {
      const before = await database.collection(kind).list();
      for (const { id } of before) {
        const record = await database.collection(kind).open(id);
        await record.save({ ...record.value, work: { ...record.value.work, source: `-- ${id}` } });
      }
      const after = await device.openTab().database.collection(kind).list();
      expect(after.map(({ value }) => value.work.source).sort()).toEqual(
        before.map(({ id }) => `-- ${id}`).sort(),
      );
    }
  });
});

test('backup.zip restores whole, and twice is the same as once', async () => {
  const { entries, whole } = await unzip(bytesOf('backup.zip'));
  expect(whole).toBe(true);
  const records = readBackup(entries);
  const device = newDevice();
  for (const outcome of ['added', 'present']) {
    const { database } = device.openTab();
    for (const record of records) {
      const restored = await restoreRecord(database, storedKinds, record);
      expect(restored).toBe(record.kindName === 'lesson-picture' ? 'skipped' : outcome);
    }
    await expectEverything(device.openTab().database, expected['backup.zip']);
    await expectEveryField(
      database,
      records.map(({ kindName, id, raw }) => [`${kindName}/${id}`, raw]),
    );
  }
});

async function linked(name, kind) {
  const link = await unpackLink(textOf(name).trim());
  expect(link.kind).toBe(kind);
  return link.text;
}

test.each([
  ['project.madeup', textOf],
  ['project-link.txt', (name) => linked(name, 'project')],
])('%s opens and runs', async (name, read) =>
  expectProject(readProjectFile(await read(name)), expected[name]),
);

describe.each([
  ['with-solutions.lesson.md', textOf],
  ['without-solutions.lesson.md', textOf],
  ['lesson-link.txt', (name) => linked(name, 'lesson')],
])('%s', (name, read) => {
  test('opens with no faults', async () => {
    const text = await read(name);
    expect(looksLikeLesson(text)).toBe(true);
    expect(lessonIn(text)).toMatchObject(expected[name]);
    expect(await selfTest(lessonIn(text), examiner)).toEqual([]);
  });

  test('gives pupil.hand-in.json its mark', async () => {
    const file = 'pupil.hand-in.json';
    const lesson = lessonIn(await read(name));
    expect(looksLikeHandIn(textOf(file))).toBe(true);
    const { row } = await markPaper(lesson, { file, read: async () => readHandIn(bytesOf(file)) }, examiner);
    expect({
      pupil: row.name,
      mark: `${row.passed} of ${checkedSteps(lesson)}`,
      steps: row.cells.map(({ work, mark }, index) => ({
        lesson: lesson.id,
        step: lesson.steps[index].id,
        source: work.source,
        passed: mark === 'passed',
      })),
    }).toEqual(expected[file]);
  });
});
