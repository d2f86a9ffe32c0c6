import { html, nothing } from 'lit';
import { Circle, CircleCheck, CircleDashed, CircleHelp, Download, RotateCw } from 'lucide';
import { t } from '../../messages/format.js';
import { LONGEST_NAME, tidyName } from '../../projects/project.js';
import { HAND_IN_EXTENSION, writeHandIn } from '../../teaching/marking/hand-in.js';
import { isStarted } from '../../teaching/storage/kinds.js';
import type { Step } from '../../teaching/lesson.js';
import { handInOf, type Progress } from '../../teaching/storage/progress.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { download } from '../kit/files.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import type { LessonSession } from './lesson-session.js';
import './lesson-dialogs.css';

const stateIcons = { done: CircleCheck, started: CircleDashed, new: Circle, unread: CircleHelp };

/** The pupil's name. It is not stored, because another child may use this computer next. */
let typedName = '';

export function forgetPupil(): void {
  typedName = '';
}

function stepList({ lesson }: LessonSession, progress: Progress, unread: readonly Step[]) {
  const items = lesson.steps.map((step) => {
    const { id, title } = step;
    const record = progress.get(id);
    const begun = record && isStarted(record) ? 'started' : 'new';
    const known = record?.passing ? 'done' : begun;
    const state = known === 'new' && unread.includes(step) ? 'unread' : known;
    return html`<li class=${state}>
      ${icon(stateIcons[state])}<span><bdi>${title}</bdi></span
      ><small class="soft">${t('lesson-hand-in-step', { state })}</small>
    </li>`;
  });
  return html`<ul class="step-list">
    ${items}
  </ul>`;
}

export async function openHandIn(session: LessonSession): Promise<void> {
  const { lesson } = session;
  const { progress, complete, unread } = await session.readProgress();
  const warning =
    unread.length > 0
      ? t('lesson-hand-in-lacks-steps', { steps: unread.map(({ title }) => title) })
      : t('lesson-hand-in-lacks-work');
  const answer = await showDialog<{ name: string } | 'again'>({
    title: t('lesson-hand-in'),
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        close({ name: tidyName(String(new FormData(event.target as HTMLFormElement).get('pupil'))) });
      };
      const again = button(t('lesson-hand-in-try-again'), () => close('again'), { icon: RotateCw });
      return html`<form class="stack" @submit=${submit}>
        ${complete ? html`<p>${t('lesson-hand-in-help')}</p>` : note('warn', warning)}
        ${stepList(session, progress, unread)}
        <label class="field">
          ${t('lesson-hand-in-name')}
          <input
            class="input"
            name="pupil"
            dir="auto"
            required
            pattern=".*\\S.*"
            autofocus
            autocomplete="off"
            maxlength=${LONGEST_NAME}
            .value=${typedName}
          />
        </label>
        ${complete ? nothing : again}
        <button class="button primary">
          ${icon(Download)}${complete ? t('lesson-hand-in-download') : t('lesson-hand-in-anyway')}
        </button>
      </form>`;
    },
  });
  if (answer === 'again') return openHandIn(session);
  if (!answer) return;
  const name = (typedName = answer.name);
  download(
    t('lesson-hand-in-file', { pupil: name, lesson: lesson.title }),
    HAND_IN_EXTENSION,
    writeHandIn(handInOf(lesson, progress, name, complete)),
    complete ? t('lesson-hand-in-advice') : warning,
  );
}
