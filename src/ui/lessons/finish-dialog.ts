import { html, nothing } from 'lit';
import { until } from 'lit/directives/until.js';
import { ArrowRight, CircleCheck, Download, FolderPlus, Map as MapIcon, Send } from 'lucide';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import { screens } from '../state/navigation.js';
import { lessonText } from '../strings/lessons.js';
import { openHandIn } from './hand-in-dialog.js';
import { keepAsProject, type Host } from './host.js';
import type { LessonSession } from './lesson-session.js';
import { currentLessons } from './shelf.js';
import { pictureOf } from './target-picture.js';
import './lesson-dialogs.css';

async function ownModel({ bench }: Host) {
  const { model, scene } = bench.running.state;
  const paths = scene?.paths.map(({ positions }) => positions) ?? [];
  const address = await pictureOf({ meshes: (model ?? scene)?.meshes ?? [], paths });
  return address ? html`<img src=${address} alt=${lessonText.yourModel} />` : nothing;
}

/** The end of a lesson: what the child made, and the ways on. */
export async function openFinish(session: LessonSession): Promise<void> {
  const { host, lesson } = session;
  const left = session.done.filter((done) => !done).length;
  const course = (await currentLessons())
    .filter(({ origin }) => origin === 'course')
    .map((each) => each.lesson);
  const place = course.findIndex(({ id }) => id === lesson.id);
  const next = place < 0 ? undefined : course[place + 1];
  const goOn = async () => {
    if (next) await (await import('./entry.js')).openLesson(host, next);
    else await screens.openLessonMap();
  };
  const goals = lesson.goals.map(
    (goal) => html`<li class="done">${icon(CircleCheck)}<span>${goal}</span></li>`,
  );
  const practised = html`<h3 class="eyebrow">${lessonText.youLearned}</h3>
    <ul class="step-list">
      ${goals}
    </ul>`;
  const printable = Boolean(host.bench.running.state.scene?.meshes.length);
  const then = await showDialog<() => unknown>({
    title: left === 0 ? lessonText.finished : lessonText.nearlyFinished,
    content: (close) =>
      html`<div class="stack finish">
        <div class="finish-picture">${until(ownModel(host))}</div>
        ${left > 0 ? note('info', lessonText.stepsLeft(left)) : nothing}
        ${left === 0 && goals.length > 0 ? practised : nothing}
        ${printable ? button(lessonText.export, () => close(() => screens.openExport()), { icon: Download }) : nothing}
        <div class="row">
          ${button(lessonText.handIn, () => close(() => openHandIn(session)), { icon: Send })}
          ${button(lessonText.keep, () => close(() => keepAsProject(host, lesson.title, host.bench.work)), { icon: FolderPlus })}
        </div>
        ${button(next ? lessonText.nextLesson(next.title) : lessonText.allLessons, () => close(goOn), {
          icon: next ? ArrowRight : MapIcon,
          look: 'primary',
        })}
      </div>`,
  });
  await then?.();
}
