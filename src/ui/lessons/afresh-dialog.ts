import { html } from 'lit';
import { t } from '../../messages/format.js';
import type { Lesson } from '../../teaching/lesson.js';
import { startAfresh } from '../../teaching/storage/start-afresh.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { notify } from '../kit/notices.js';
import { database } from '../projects/database.js';
import { openLesson } from './open-lesson.js';
import { forgetPupil } from './hand-in-dialog.js';
import type { AppContext } from './app-context.js';

/** Leaves room for the lesson and the step in a project's name. */
const LONGEST_OWNER = 24;

/** For the next pupil at a shared computer. `begun` are the lessons to choose from, the likeliest first. */
export async function offerFreshStart(app: AppContext, begun: readonly Lesson[]): Promise<void> {
  const answer = await showDialog<FormData>({
    title: t('lesson-afresh-title'),
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        close(new FormData(event.target as HTMLFormElement));
      };
      return html`<form class="stack" @submit=${submit}>
        <p>${t('lesson-afresh-help')}</p>
        <label class="field">
          ${t('lesson-afresh-lesson')}
          <select class="input" name="lesson" autofocus>
            ${begun.map(({ title }, index) => html`<option dir="auto" value=${index}>${title}</option>`)}
          </select>
        </label>
        <label class="field">
          ${t('lesson-afresh-owner')}
          <input class="input" name="owner" dir="auto" autocomplete="off" maxlength=${LONGEST_OWNER} />
        </label>
        <div class="row dialog-actions">
          ${button(t('lesson-afresh-cancel'), () => close())}
          <button class="button primary">${t('lesson-afresh-confirm')}</button>
        </div>
      </form>`;
    },
  });
  if (!answer) return;
  const lesson = begun[Number(answer.get('lesson'))];
  // A step that stayed on the bench would store its work again.
  await app.projects.resume();
  const kept = await startAfresh(database, lesson.id, String(answer.get('owner')).trim());
  if (kept === null) return void notify(t('lesson-afresh-failed'), { tone: 'warn' });
  forgetPupil();
  await openLesson(app, lesson);
  notify(t('lesson-afresh-done', { projects: kept }), { tone: 'good' });
}
