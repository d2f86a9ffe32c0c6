import { html, nothing } from 'lit';
import { Check, FolderOpen, Play, RotateCcw, School } from 'lucide';
import { t } from '../../messages/format.js';
import type { StepWork } from '../../teaching/storage/kinds.js';
import type { Lesson } from '../../teaching/lesson.js';
import { doneSteps, progressIn } from '../../teaching/storage/progress.js';
import { isTouched } from '../../teaching/storage/start-afresh.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { pickFiles } from '../kit/files.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import { screens } from '../state/navigation.js';
import { offerFreshStart } from './afresh-dialog.js';
import { openLesson } from './open-lesson.js';
import type { AppContext } from './app-context.js';
import { lessonFacts, lessonPicture } from './lesson-card.js';
import { currentLessons, stepWorks, type ListedLesson } from './stored-lessons.js';
import './lesson-map.css';

interface MapEntry extends ListedLesson {
  readonly done: readonly boolean[];
  readonly finished: boolean;
  /** Its position in the course; 0 for other lessons. */
  readonly number: number;
}

function entriesOf(listed: readonly ListedLesson[], works: readonly StepWork[]): MapEntry[] {
  const course = listed.filter(({ origin }) => origin === 'course');
  return [...listed.filter(({ origin }) => origin !== 'course'), ...course].map((each) => {
    const done = doneSteps(each.lesson, progressIn(each.lesson, works));
    return { ...each, done, finished: done.every(Boolean), number: course.indexOf(each) + 1 };
  });
}

function headingOf({ origin, lesson }: MapEntry): string {
  return {
    file: t('lesson-map-from-teacher'),
    draft: t('lesson-map-written-here'),
    course: lesson.unit || t('lesson-map-course'),
  }[origin];
}

function renderEntry({ lesson, done, finished, number }: MapEntry, open: (lesson: Lesson) => unknown) {
  const count = done.filter(Boolean).length;
  const begun =
    count > 0 ? t('lesson-map-steps-done', { done: count, count: done.length }) : lessonFacts(lesson);
  return html`<li>
    <button class="lesson-card ${finished ? 'finished' : ''}" @click=${() => open(lesson)}>
      ${lessonPicture(lesson)}
      ${finished || number ? html`<span class="lesson-number">${finished ? icon(Check) : number}</span>` : nothing}
      <b dir="auto">${lesson.title}</b>
      <span class="lesson-summary" dir="auto">${lesson.summary}</span>
      <span class="lesson-meter">${done.map((each) => html`<i class=${each ? 'done' : ''}></i>`)}</span>
      <small>${finished ? t('lesson-map-finished') : begun}</small>
    </button>
  </li>`;
}

function freshStartButton(app: AppContext, entries: readonly MapEntry[], works: readonly StepWork[]) {
  const ids = new Set(works.filter(isTouched).map(({ lesson }) => lesson));
  const begun = [...ids].flatMap((id) => entries.find(({ lesson }) => lesson.id === id)?.lesson ?? []);
  if (begun.length === 0) return nothing;
  return button(t('lesson-afresh-title'), () => offerFreshStart(app, begun), { icon: RotateCcw });
}

function renderWelcome(app: AppContext, entries: readonly MapEntry[], works: readonly StepWork[]) {
  const unfinished = entries.filter(({ finished }) => !finished).map(({ lesson }) => lesson);
  const latest = works.find((work) => unfinished.some(({ id }) => id === work.lesson));
  const suggested = unfinished.find(({ id }) => id === latest?.lesson) ?? unfinished.at(0);
  const finished = entries.length - unfinished.length;
  return html`<div class="map-welcome">
    <div>
      <h3>${t('lesson-map-welcome')}</h3>
      <p>
        ${finished > 0 ? t('lesson-map-tally', { done: finished, count: entries.length }) : t('lesson-map-invitation')}
      </p>
    </div>
    <div class="row">
      ${
        suggested
          ? button(
              t(latest ? 'lesson-map-carry-on' : 'lesson-map-start', { title: suggested.title }),
              () => openLesson(app, suggested, latest?.step),
              { icon: Play, look: 'primary' },
            )
          : nothing
      }
      ${freshStartButton(app, entries, works)}
      ${button(t('lesson-map-open-file'), async () => screens.openFiles(await pickFiles()), { icon: FolderOpen })}
      ${button(t('lesson-map-desk'), () => screens.openTeacherDesk(), { icon: School })}
    </div>
  </div>`;
}

export async function openLessonMap(app: AppContext): Promise<void> {
  const [listed, { items, complete }] = await Promise.all([currentLessons(), stepWorks.scan()]);
  const works = items.map(({ value }) => value);
  const entries = entriesOf(listed, works);
  const units = [...new Set(entries.map(headingOf))].map(
    (heading) =>
      html`<section class="map-unit">
        <h3><bdi>${heading}</bdi></h3>
        <ul>
          ${entries
            .filter((entry) => headingOf(entry) === heading)
            .map((entry) => renderEntry(entry, (lesson) => openLesson(app, lesson)))}
        </ul>
      </section>`,
  );
  await showDialog({
    title: t('lesson-map-title'),
    size: 'full',
    content: () =>
      html`<div class="lesson-map">
        ${complete ? nothing : note('warn', t('lesson-map-unreadable'))}${renderWelcome(app, entries, works)}${units}
      </div>`,
  });
}
