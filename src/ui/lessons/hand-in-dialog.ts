import { html, nothing } from 'lit';
import { Circle, CircleCheck, CircleDashed, CircleHelp, Download, RotateCw } from 'lucide';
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
import { lessonText } from '../strings/lessons.js';
import { unreadableText } from '../strings/storage.js';
import type { LessonSession } from './lesson-session.js';
import './lesson-dialogs.css';

const stateIcons = { done: CircleCheck, started: CircleDashed, new: Circle, unread: CircleHelp };

/** For this visit only: the next child at this computer has another name. */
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
      ${icon(stateIcons[state])}<span>${title}</span
      ><small class="soft">${lessonText.stepStates[state]}</small>
    </li>`;
  });
  return html`<ul class="step-list">
    ${items}
  </ul>`;
}

export async function openHandIn(session: LessonSession): Promise<void> {
  const { lesson } = session;
  const { progress, complete, unread } = await session.readProgress();
  const warning = unreadableText.handIn(unread.map(({ title }) => title));
  const answer = await showDialog<{ name: string } | 'again'>({
    title: lessonText.handIn,
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        close({ name: tidyName(String(new FormData(event.target as HTMLFormElement).get('pupil'))) });
      };
      const again = button(unreadableText.tryAgain, () => close('again'), { icon: RotateCw });
      return html`<form class="stack" @submit=${submit}>
        ${complete ? html`<p>${lessonText.handInHelp}</p>` : note('warn', warning)}
        ${stepList(session, progress, unread)}
        <label class="field">
          ${lessonText.yourName}
          <input
            class="input"
            name="pupil"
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
          ${icon(Download)}${complete ? lessonText.download : unreadableText.handInAnyway}
        </button>
      </form>`;
    },
  });
  if (answer === 'again') return openHandIn(session);
  if (!answer) return;
  const name = (typedName = answer.name);
  download(
    lessonText.handInName(name, lesson.title),
    HAND_IN_EXTENSION,
    writeHandIn(handInOf(lesson, progress, name, complete)),
    complete ? lessonText.handInAdvice : warning,
  );
}
