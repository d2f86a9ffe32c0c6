import { t } from '../../messages/format.js';
import { newWork } from '../../projects/work.js';
import { writeLesson } from '../../teaching/format/write-lesson.js';
import { draftHistoryKind } from '../../teaching/storage/kinds.js';
import { notify } from '../kit/notices.js';
import { drafts } from '../lessons/stored-lessons.js';
import { finalStep } from '../lessons/target-picture.js';
import { chooseVersion } from '../projects/history-browser.js';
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
      workOf: (lesson) => newWork({ source: finalStep(lesson)?.solution ?? '', seed: 1 }),
    },
  );
  if (!choice) return;
  if (choice.asCopy) {
    const title = t('desk-copy-title', { title: choice.work.title });
    await drafts.add({ ...choice.work, id: newLesson().id, title, pictures: before.pictures });
    notify(t('lesson-editor-copied', { title }), { tone: 'good' });
  } else {
    await draft.goBackTo(choice.work);
    const action = { label: t('lesson-editor-undo'), run: () => draft.goBackTo(before) };
    notify(t('lesson-editor-restored'), { tone: 'good', action });
  }
}
