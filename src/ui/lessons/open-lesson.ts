import { html } from 'lit';
import { formatMessage, t } from '../../messages/format.js';
import type { TextFile } from '../../projects/files/read-files.js';
import { readLesson, readStoredLesson } from '../../teaching/format/read-lesson.js';
import type { LessonDiagnostic, Lesson } from '../../teaching/lesson.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import { confirmAction, showDialog } from '../kit/dialog.js';
import { notify } from '../kit/notices.js';
import { isOpen, showSidePanel } from '../state/navigation.js';
import type { AppContext } from './app-context.js';
import { LessonPanel, type BackLink } from './lesson-panel.js';
import { LessonSession } from './lesson-session.js';
import { loadBookmark } from './bookmark.js';
import { currentLessons, findLesson, lessonFiles } from './stored-lessons.js';
import './lesson-dialogs.css';

/** Puts a step on the bench, and gives the function that shows the lesson's panel beside it. */
async function startSession(app: AppContext, lesson: Lesson, stepId?: string, backLink?: BackLink) {
  let hide = () => {};
  const session = new LessonSession(app, lesson, () => hide());
  await session.goTo(stepId);
  return () => void (hide = showSidePanel(Object.assign(new LessonPanel(), { session, backLink })));
}

/** Leaves any dialog for a lesson, at the named step or else the first that is not done. */
export async function openLesson(
  app: AppContext,
  lesson: Lesson,
  stepId?: string,
  backLink?: BackLink,
): Promise<void> {
  const showPanel = await startSession(app, lesson, stepId, backLink);
  closeDialogs();
  showPanel();
}

export async function openFirstLesson(app: AppContext): Promise<void> {
  const first = (await currentLessons()).find(({ origin }) => origin === 'course')!;
  await openLesson(app, first.lesson);
}

function showDiagnostics(faults: readonly LessonDiagnostic[], fileName: string): void {
  const items = faults.map(
    ({ line, message }) =>
      html`<li><b>${t('lesson-invalid-line', { line })}</b> ${formatMessage(message)}</li>`,
  );
  void showDialog({
    title: t('lesson-invalid'),
    content: () =>
      html`<div class="stack">
        <p>${fileName ? t('lesson-invalid-file', { file: fileName }) : t('lesson-invalid-link')}</p>
        <ul class="diagnostic-list">
          ${items}
        </ul>
      </div>`,
  });
}

const hasTeachersParts = ({ notes, steps }: Lesson) => notes !== '' || steps.some(({ solution }) => solution);

/** A teacher who opens the pupils' copy, to see it as they do, must not lose their own. */
async function mayReplace(stored: Lesson | undefined, lesson: Lesson): Promise<boolean> {
  if (!stored || !hasTeachersParts(stored) || hasTeachersParts(lesson)) return true;
  return confirmAction(
    t('lesson-replace'),
    t('lesson-replace-warning', { title: stored.title }),
    t('lesson-replace-confirm'),
  );
}

/** Keeps a lesson file on this device, or says what is wrong with it. */
async function storeLesson(text: string, fileName: string): Promise<Lesson | undefined> {
  const { lesson, faults } = readLesson(text);
  if (!lesson) return void showDiagnostics(faults, fileName);
  const earlier = await lessonFiles.get(lesson.id);
  if (earlier && !(await mayReplace(readStoredLesson(earlier.value.text), lesson))) return lesson;
  await lessonFiles.update(lesson.id, () => ({ text }));
  if (earlier && earlier.value.text !== text)
    notify(t('lesson-updated', { title: lesson.title }), { tone: 'good' });
  return lesson;
}

export async function storeLessons(files: readonly TextFile[]): Promise<void> {
  for (const { name, text } of files) await storeLesson(text, name);
}

export async function addLessonFiles(files: readonly File[]): Promise<void> {
  const { readIncomingLessons } = await import('../projects/files/read-incoming.js');
  await readIncomingLessons(files, storeLessons);
}

/** For a picked or dropped lesson file, or a link, whose `fileName` is empty. */
export async function openLessonText(app: AppContext, text: string, fileName: string) {
  const lesson = await storeLesson(text, fileName);
  // A teacher who drops a lesson on the desk wants it listed there.
  if (!lesson || isOpen('teacher-desk') || isOpen('marking')) return;
  const bookmark = loadBookmark();
  await openLesson(app, lesson, bookmark?.lesson === lesson.id ? bookmark.step : undefined);
}

/** Returns to the step that was open before the page was reloaded. A dialog that a link has opened stays. */
export async function resumeLesson(app: AppContext): Promise<void> {
  const bookmark = loadBookmark();
  const lesson = bookmark && (await findLesson(bookmark.lesson));
  if (!lesson) return;
  const showPanel = await startSession(app, lesson, bookmark.step);
  showPanel();
}
