import { html, render } from 'lit';
import { ArrowLeft } from 'lucide';
import { t } from '../../messages/format.js';
import { historyKind } from '../../projects/history.js';
import { historyOf } from '../../projects/storage/history.js';
import { newWork } from '../../projects/work.js';
import type { Lesson, Step } from '../../teaching/lesson.js';
import { toolboxOfLesson } from '../../teaching/lesson-toolbox.js';
import { startingWork } from '../../teaching/storage/progress.js';
import { button } from '../kit/button.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import '../lessons/prose-view.js';
import '../lessons/side-panel.css';
import { screens, showSidePanel } from '../state/navigation.js';
import type { SaveTarget, StoredHistory } from '../state/workbench.js';
import { Draft, type FormContext } from './draft.js';

export type ProgramPart = 'starter' | 'solution';

/** An empty starter is a blank workspace, but an empty solution is none. A new solution outdates a stored target. */
export function programChange(part: ProgramPart, source: string): Partial<Step> {
  if (part === 'starter') return { starter: source };
  return source === '' ? { solution: null } : { solution: source, target: null };
}

/** The versions of one starter or solution, taken from the history of the whole draft. */
function programHistory(
  { history }: Draft,
  sourceOf: (lesson: Lesson) => string | null | undefined,
): StoredHistory {
  return {
    keepVersion: history.keepVersion,
    async read() {
      const { items, complete } = await history.read();
      const versions = items.map(({ at, work }) => ({
        at,
        work: newWork({ source: sourceOf(work) ?? '' }),
      }));
      const written = versions.filter(({ work }) => work.source.trim());
      return { items: historyOf(historyKind, written).versions, complete };
    },
  };
}

/** Leaves the lesson editor for the bench, where the work is saved as this step's starter or solution. */
export async function buildOnBench(
  { app, draft: edited }: FormContext,
  step: Step,
  part: ProgramPart,
): Promise<void> {
  const draft = await Draft.open(edited.id, edited.lesson);
  const { lesson } = draft;
  const index = lesson.steps.findIndex(({ id }) => id === step.id);
  const source = step[part] ?? startingWork(lesson, index).source;
  const goBack = () => screens.returnToLessonEditor(draft, step.id);
  const panel = document.createElement('div');
  render(
    html`<div class="panel-head"><h2>${t('lesson-editor-building', { part, step: step.title })}</h2></div>
      <div class="panel-body" tabindex="0" role="group" aria-label=${t('lesson-editor-instructions')}>
        <p class="note">${t('lesson-editor-building-help')}</p>
        <mb-prose .text=${step.prose} .pictures=${lesson.pictures}></mb-prose>
      </div>
      <div class="panel-foot">
        ${button(t('lesson-editor-back'), goBack, { icon: ArrowLeft, look: 'primary' })}
      </div>`,
    panel,
  );
  const partOf = ({ steps }: Lesson) => steps.find(({ id }) => id === step.id)?.[part];
  let saved = source;
  const stopFollowing = draft.subscribe(({ lesson: now }, { lesson: before }) => {
    const stored = partOf(now);
    const changedElsewhere = typeof stored === 'string' && stored !== partOf(before) && stored !== saved;
    if (changedElsewhere) app.bench.edit({ source: stored }, 'history');
  });
  const saveTarget: SaveTarget = {
    save: (work) => draft.changeStep(step, programChange(part, (saved = work.source))),
    history: programHistory(draft, partOf),
    release: () => {
      stopFollowing();
      draft.close();
      hide();
    },
  };
  closeDialogs();
  app.projects.label(saveTarget, { title: lesson.title });
  app.bench.open(newWork({ source, view: lesson.view }), saveTarget, toolboxOfLesson(lesson));
  const hide = showSidePanel(panel);
}
