import { html, nothing } from 'lit';
import { until } from 'lit/directives/until.js';
import { ArrowRight, CircleCheck, Download, FolderPlus, Map as MapIcon, Send } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import { screens } from '../state/navigation.js';
import { openHandIn } from './hand-in-dialog.js';
import { keepAsProject, type AppContext } from './app-context.js';
import type { LessonSession } from './lesson-session.js';
import { currentLessons } from './stored-lessons.js';
import { pictureOf } from './target-picture.js';
import './lesson-dialogs.css';
import './step.css';

async function ownModel({ bench }: AppContext) {
  const { model, scene } = bench.running.state;
  const paths = scene?.paths.map(({ positions }) => positions) ?? [];
  const address = await pictureOf({ meshes: (model ?? scene)?.meshes ?? [], paths });
  return address ? html`<img src=${address} alt=${t('lesson-your-model')} />` : nothing;
}

/** The end of a lesson: what the child made, and what they can do next. */
export async function openFinish(session: LessonSession): Promise<void> {
  const { app, lesson } = session;
  const left = session.done.filter((done) => !done).length;
  const course = (await currentLessons())
    .filter(({ origin }) => origin === 'course')
    .map((each) => each.lesson);
  const index = course.findIndex(({ id }) => id === lesson.id);
  const next = index < 0 ? undefined : course[index + 1];
  const goOn = () => (next ? screens.openLesson(next) : screens.openLessonMap());
  const goals = lesson.goals.map(
    (goal) =>
      html`<li class="done">
        ${icon(CircleCheck)}<span><bdi>${goal}</bdi></span>
      </li>`,
  );
  const practised = html`<h3 class="eyebrow">${t('lesson-practised')}</h3>
    <ul class="step-list">
      ${goals}
    </ul>`;
  const printable = Boolean(app.bench.running.state.scene?.meshes.length);
  const chosen = await showDialog<() => unknown>({
    title: left === 0 ? t('lesson-finished') : t('lesson-nearly-finished'),
    content: (close) =>
      html`<div class="stack lesson-finish">
        <div class="finish-picture">${until(ownModel(app))}</div>
        ${left > 0 ? note('info', t('lesson-steps-left', { count: left })) : nothing}
        ${left === 0 && goals.length > 0 ? practised : nothing}
        ${printable ? button(t('lesson-export'), () => close(() => screens.openExport()), { icon: Download }) : nothing}
        <div class="row">
          ${button(t('lesson-hand-in'), () => close(() => openHandIn(session)), { icon: Send })}
          ${button(t('lesson-keep'), () => close(() => keepAsProject(app, lesson.title, app.bench.work)), { icon: FolderPlus })}
        </div>
        ${button(
          next ? t('lesson-next-lesson', { title: next.title }) : t('lesson-all-lessons'),
          () => close(goOn),
          {
            icon: next ? ArrowRight : MapIcon,
            look: 'primary',
          },
        )}
      </div>`,
  });
  await chosen?.();
}
