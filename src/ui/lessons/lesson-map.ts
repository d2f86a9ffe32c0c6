import { html, nothing } from 'lit';
import { Check, FolderOpen, Play, RotateCcw, School } from 'lucide';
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
import { afreshText } from '../strings/afresh.js';
import { mapText } from '../strings/lessons.js';
import { unreadableText } from '../strings/storage.js';
import { offerFreshStart } from './afresh-dialog.js';
import { openLesson } from './entry.js';
import type { Host } from './host.js';
import { lessonFacts, lessonPicture } from './lesson-card.js';
import { currentLessons, stepWorks, type Shelved } from './shelf.js';
import './lesson-map.css';

interface Stop extends Shelved {
  readonly done: readonly boolean[];
  readonly finished: boolean;
  /** Its place in the course; 0 for other lessons. */
  readonly number: number;
}

function stopsOf(shelved: readonly Shelved[], works: readonly StepWork[]): Stop[] {
  const course = shelved.filter(({ origin }) => origin === 'course');
  return [...shelved.filter(({ origin }) => origin !== 'course'), ...course].map((each) => {
    const done = doneSteps(each.lesson, progressIn(each.lesson, works));
    return { ...each, done, finished: done.every(Boolean), number: course.indexOf(each) + 1 };
  });
}

function headingOf({ origin, lesson }: Stop): string {
  return { file: mapText.fromTeacher, draft: mapText.written, course: lesson.unit || mapText.course }[origin];
}

function renderStop({ lesson, done, finished, number }: Stop, open: (lesson: Lesson) => unknown) {
  const count = done.filter(Boolean).length;
  const begun = count > 0 ? mapText.stepsDone(count, done.length) : lessonFacts(lesson);
  return html`<li>
    <button class="lesson-card ${finished ? 'finished' : ''}" @click=${() => open(lesson)}>
      ${lessonPicture(lesson)}
      ${finished || number ? html`<span class="lesson-number">${finished ? icon(Check) : number}</span>` : nothing}
      <b>${lesson.title}</b>
      <span class="lesson-summary">${lesson.summary}</span>
      <span class="lesson-meter">${done.map((each) => html`<i class=${each ? 'done' : ''}></i>`)}</span>
      <small>${finished ? mapText.finished : begun}</small>
    </button>
  </li>`;
}

function freshStartButton(host: Host, stops: readonly Stop[], works: readonly StepWork[]) {
  const ids = new Set(works.filter(isTouched).map(({ lesson }) => lesson));
  const begun = [...ids].flatMap((id) => stops.find(({ lesson }) => lesson.id === id)?.lesson ?? []);
  if (begun.length === 0) return nothing;
  return button(afreshText.title, () => offerFreshStart(host, begun), { icon: RotateCcw });
}

function renderWelcome(host: Host, stops: readonly Stop[], works: readonly StepWork[]) {
  const unfinished = stops.filter(({ finished }) => !finished).map(({ lesson }) => lesson);
  const latest = works.find((work) => unfinished.some(({ id }) => id === work.lesson));
  const suggested = unfinished.find(({ id }) => id === latest?.lesson) ?? unfinished.at(0);
  const finished = stops.length - unfinished.length;
  return html`<div class="map-welcome">
    <div>
      <h3>${mapText.welcome}</h3>
      <p>${finished > 0 ? mapText.tally(finished, stops.length) : mapText.invitation}</p>
    </div>
    <div class="row">
      ${
        suggested
          ? button(
              (latest ? mapText.carryOn : mapText.start)(suggested.title),
              () => openLesson(host, suggested, latest?.step),
              { icon: Play, look: 'primary' },
            )
          : nothing
      }
      ${freshStartButton(host, stops, works)}
      ${button(mapText.openFile, async () => screens.openFiles(await pickFiles()), { icon: FolderOpen })}
      ${button(mapText.desk, () => screens.openTeacherDesk(), { icon: School })}
    </div>
  </div>`;
}

export async function openLessonMap(host: Host): Promise<void> {
  const [shelved, { items, complete }] = await Promise.all([currentLessons(), stepWorks.scan()]);
  const works = items.map(({ value }) => value);
  const stops = stopsOf(shelved, works);
  const units = [...new Set(stops.map(headingOf))].map(
    (heading) =>
      html`<section class="map-unit">
        <h3>${heading}</h3>
        <ul>
          ${stops
            .filter((stop) => headingOf(stop) === heading)
            .map((stop) => renderStop(stop, (lesson) => openLesson(host, lesson)))}
        </ul>
      </section>`,
  );
  await showDialog({
    title: mapText.title,
    size: 'full',
    content: () =>
      html`<div class="lesson-map">
        ${complete ? nothing : note('warn', unreadableText.lessons)}${renderWelcome(host, stops, works)}${units}
      </div>`,
  });
}
