import { html } from 'lit';
import { Circle, CircleCheck, CircleDashed, Download } from 'lucide';
import { LONGEST_NAME, tidyName } from '../../projects/project.js';
import { HAND_IN_EXTENSION, writeHandIn } from '../../teaching/hand-in.js';
import { isStarted } from '../../teaching/kinds.js';
import { handInOf, type Progress } from '../../teaching/progress.js';
import { showDialog } from '../kit/dialog.js';
import { download } from '../kit/files.js';
import { icon } from '../kit/icon.js';
import { lessonText } from '../strings/lessons.js';
import type { LessonSession } from './lesson-session.js';
import './lesson-dialogs.css';

const stateIcons = { done: CircleCheck, started: CircleDashed, new: Circle };

/** For this visit only: the next child at this computer has another name. */
let typedName = '';

export function forgetPupil(): void {
  typedName = '';
}

function stepList({ lesson }: LessonSession, progress: Progress) {
  const items = lesson.steps.map(({ id, title }) => {
    const record = progress.get(id);
    const begun = record && isStarted(record) ? 'started' : 'new';
    const state = record?.passing ? 'done' : begun;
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
  const progress = await session.readProgress();
  const name = await showDialog<string>({
    title: lessonText.handIn,
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        close(tidyName(String(new FormData(event.target as HTMLFormElement).get('pupil'))));
      };
      return html`<form class="stack" @submit=${submit}>
        <p>${lessonText.handInHelp}</p>
        ${stepList(session, progress)}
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
        <button class="button primary">${icon(Download)}${lessonText.download}</button>
      </form>`;
    },
  });
  if (name === undefined) return;
  typedName = name;
  download(
    lessonText.handInName(name, lesson.title),
    HAND_IN_EXTENSION,
    writeHandIn(handInOf(lesson, progress, name)),
    lessonText.handInAdvice,
  );
}
