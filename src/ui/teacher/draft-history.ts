import { newWork } from '../../projects/work.js';
import { writeLesson } from '../../teaching/format/write-lesson.js';
import { draftHistoryKind } from '../../teaching/storage/kinds.js';
import { notify } from '../kit/notices.js';
import { drafts } from '../lessons/shelf.js';
import { finalGoal } from '../lessons/target-picture.js';
import { chooseVersion } from '../projects/history-browser.js';
import { historyText } from '../strings/gallery.js';
import { editorText } from '../strings/lesson-editor.js';
import { deskText } from '../strings/teacher.js';
import { newLesson, type Draft } from './draft.js';

export async function openDraftHistory(draft: Draft): Promise<void> {
  const before = draft.lesson;
  const choice = await chooseVersion(
    before.title,
    draft.history,
    { ...before, pictures: [] },
    {
      identityOf: draftHistoryKind.textOf,
      textOf: writeLesson,
      workOf: (lesson) => newWork({ source: finalGoal(lesson)?.solution ?? '', seed: 1 }),
    },
  );
  if (!choice) return;
  if (choice.asCopy) {
    const title = deskText.copyTitle(choice.work.title);
    await drafts.add({ ...choice.work, id: newLesson().id, title, pictures: before.pictures });
    notify(editorText.copied(title), { tone: 'good' });
  } else {
    await draft.goBackTo(choice.work);
    const action = { label: editorText.undo, run: () => draft.goBackTo(before) };
    notify(historyText.restored, { tone: 'good', action });
  }
}
