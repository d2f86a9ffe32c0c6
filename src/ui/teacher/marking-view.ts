import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Eraser, FileArchive, FilePlus, FileSpreadsheet, Inbox, Play } from 'lucide';
import { t } from '../../messages/format.js';
import { marksForSpreadsheet } from '../../teaching/marking/class-files.js';
import type { Lesson } from '../../teaching/lesson.js';
import { checkedSteps, type MarkRow } from '../../teaching/marking/marking.js';
import { splitHandIns } from '../../teaching/marking/pasted-hand-in.js';
import { looksLikeLesson } from '../../teaching/recognise.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { download, pickFiles } from '../kit/files.js';
import { icon } from '../kit/icon.js';
import { note, notify } from '../kit/notices.js';
import { addLessonFiles, storeLessons } from '../lessons/open-lesson.js';
import type { AppContext } from '../lessons/app-context.js';
import { lessonFiles } from '../lessons/stored-lessons.js';
import type { IncomingText } from '../projects/files/read-incoming.js';
import { isOpen, screens } from '../state/navigation.js';
import { watch } from '../state/watch.js';
import { marking } from './marking.js';
import { marksTable } from './marks-table.js';
import { openPupilsWork } from './pupils-work.js';
import './marking.css';

/** A lesson among the hand-ins is used only if theirs is missing: a pupil's file must not change the checks. */
async function addFiles(files: readonly IncomingText[]): Promise<void> {
  const lessons = files.filter(({ text }) => looksLikeLesson(text));
  const papers = files.filter((incoming) => !lessons.includes(incoming));
  await marking.add(
    papers.flatMap(({ name, text, problem }) =>
      splitHandIns(text).map((part) => ({ file: new File([part], name), problem })),
    ),
  );
  if (marking.state.missingLesson) await storeLessons(lessons);
}

@customElement('mb-marking')
export class MarkingView extends LightElement {
  @property({ attribute: false }) app!: AppContext;

  constructor() {
    super();
    watch(this, () => marking);
    watch(
      this,
      () => lessonFiles.changes,
      () => void marking.markPending(),
    );
  }

  async #downloadModels(lesson: Lesson): Promise<void> {
    const made = await marking.zip();
    if (!made) return;
    if (made.count === 0) return void notify(t('marks-no-models'));
    download(t('marks-zip-name', { lesson: lesson.title }), 'zip', made.zip);
    if (made.without.length > 0)
      notify(t('marks-without-model', { names: made.without.join(', ') }), { tone: 'warn' });
  }

  #addButton(look = '') {
    return button(t('marks-add'), async () => screens.openFiles(await pickFiles()), {
      icon: FilePlus,
      look,
    });
  }

  #renderDownloads(lesson: Lesson) {
    const { task, entries } = marking.state;
    const { rows } = marking;
    const disabled = task !== null || rows.length === 0;
    const csv = () =>
      download(t('marks-csv-name', { lesson: lesson.title }), 'csv', marksForSpreadsheet(lesson, rows));
    return [
      !task && rows.length < entries.length
        ? button(t('marks-carry-on'), () => marking.markPending(), { icon: Play })
        : nothing,
      button(t('marks-download-models'), () => this.#downloadModels(lesson), { icon: FileArchive, disabled }),
      button(t('marks-download-csv'), csv, { icon: FileSpreadsheet, look: 'primary', disabled }),
    ];
  }

  #renderHead() {
    const { lesson, task, entries } = marking.state;
    const marked = marking.rows.filter(({ problem }) => !problem);
    const finished = marked.filter(({ passed }) => lesson && passed === checkedSteps(lesson)).length;
    const said = task
      ? t('marks-task', task)
      : t('marks-summary', { pupils: marked.length, finished, unmarked: entries.length - marked.length });
    const progress =
      task &&
      html`<progress aria-label=${t('marks-progress')} max=${task.count} value=${task.done}></progress>
        ${button(t('marks-cancel'), () => marking.cancel())}`;
    return html`<div class="marking-head">
      <div>
        ${lesson ? html`<h3><bdi>${lesson.title}</bdi></h3>` : nothing}
        <div class="row"><span aria-live="polite" aria-busy=${task !== null}>${said}</span>${progress}</div>
      </div>
      <div class="row">
        ${button(t('marks-clear'), () => marking.clear(), { icon: Eraser, look: 'quiet' })}
        ${this.#addButton()} ${lesson ? this.#renderDownloads(lesson) : nothing}
      </div>
    </div>`;
  }

  protected override render() {
    const { app } = this;
    const { entries, lesson, missingLesson } = marking.state;
    if (entries.length === 0) {
      return html`<div class="marking-empty">
        ${icon(Inbox)}
        <h3>${t('marks-empty')}</h3>
        <p class="soft">${t('marks-empty-help')}</p>
        ${this.#addButton('primary')}
      </div>`;
    }
    const addLesson = button(t('marks-add-lesson'), async () => addLessonFiles(await pickFiles()));
    const open = (row: MarkRow, step: number) =>
      openPupilsWork(app, lesson!, row, step, () => openMarking(app));
    return [
      this.#renderHead(),
      missingLesson
        ? note('warn', html`${t('marks-needs-lesson', { title: missingLesson })} ${addLesson}`)
        : nothing,
      marksTable(lesson, entries, open),
    ];
  }
}

/** Shows the table of marks, adding these files to it. */
export async function openMarking(app: AppContext, files: readonly IncomingText[] = []): Promise<void> {
  if (!isOpen('marking')) {
    void showDialog({
      title: t('marks-title'),
      screen: 'marking',
      size: 'full',
      content: () => Object.assign(new MarkingView(), { app }),
    });
  }
  // The lesson may have been edited since the table was last open.
  await (files.length > 0 ? addFiles(files) : marking.markPending());
}
