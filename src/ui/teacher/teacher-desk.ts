import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { ClipboardCheck, FilePlus, Pencil, Printer, Share2, type IconNode } from 'lucide';
import { bidiIsolate, t } from '../../messages/format.js';
import { newId } from '../../projects/storage/record.js';
import type { Lesson } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import { confirmAction, showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { pickFiles } from '../kit/files.js';
import { icon } from '../kit/icon.js';
import { addLessonFiles } from '../lessons/open-lesson.js';
import type { AppContext } from '../lessons/app-context.js';
import { lessonFacts, lessonPicture } from '../lessons/lesson-card.js';
import '../lessons/prose-view.js';
import { allLessons, drafts, lessonFiles, type ListedLesson } from '../lessons/stored-lessons.js';
import { watch } from '../state/watch.js';
import { newLesson } from './draft.js';
import { removeButton } from './fields.js';
import { openHandOut } from './hand-out-dialog.js';
import { openLessonEditor } from './lesson-editor.js';
import { openMarking } from './marking-view.js';
import { openWorksheet } from './worksheet.js';
import './teacher-desk.css';

@customElement('mb-teacher-desk')
export class TeacherDesk extends LightElement {
  @property({ attribute: false }) app!: AppContext;
  @state() lessons: readonly ListedLesson[] = [];

  constructor() {
    super();
    watch(
      this,
      () => lessonFiles.changes,
      () => void this.#refresh(),
    );
  }

  async #refresh(): Promise<void> {
    this.lessons = await allLessons();
  }

  async #write(lesson: Lesson, record = newId()): Promise<void> {
    await openLessonEditor(this.app, record, lesson);
    await this.#refresh();
  }

  /** A file keeps its id, so that the edited lesson updates it. A copy of the course's is a new lesson. */
  #edit({ lesson, origin, record }: ListedLesson): Promise<void> {
    if (origin !== 'course') return this.#write(lesson, origin === 'draft' ? record : newId());
    return this.#write({
      ...lesson,
      id: newLesson().id,
      title: t('desk-copy-title', { title: lesson.title }),
      unit: '',
      order: null,
    });
  }

  async #remove({ lesson, origin, record }: ListedLesson): Promise<void> {
    if (
      !(await confirmAction(
        t('desk-remove-title'),
        t('desk-remove-warning', { title: lesson.title }),
        t('desk-remove'),
      ))
    )
      return;
    await (origin === 'draft' ? drafts : lessonFiles).remove(record);
    await this.#refresh();
  }

  #renderNotes({ goals, notes, pictures }: Lesson) {
    if (!notes && !goals.some(Boolean)) return nothing;
    return html`<details>
      <summary>${t('desk-notes')}</summary>
      <ul dir="auto">
        ${goals.filter(Boolean).map((goal) => html`<li>${goal}</li>`)}
      </ul>
      <mb-prose .text=${notes} .pictures=${pictures}></mb-prose>
    </details>`;
  }

  #renderLesson(listed: ListedLesson) {
    const { lesson, origin } = listed;
    const shipped = origin === 'course';
    return html`<li class="desk-lesson">
      ${lessonPicture(lesson)}
      <div class="desk-words">
        <b><bdi>${lesson.title}</bdi></b>
        <small class="soft"
          >${lessonFacts(lesson)}${shipped ? '' : ` · ${t(origin === 'draft' ? 'desk-written-here' : 'desk-from-file')}`}</small
        >
        ${this.#renderNotes(lesson)}
      </div>
      <div class="row" role="group" aria-label=${bidiIsolate(lesson.title)}>
        ${button(t('desk-hand-out'), () => openHandOut(lesson), { icon: Share2 })}
        ${button(t('desk-worksheet'), () => openWorksheet(lesson), { icon: Printer, look: 'quiet' })}
        ${button(shipped ? t('desk-edit-copy') : t('desk-edit'), () => this.#edit(listed), { icon: Pencil, look: 'quiet' })}
        ${shipped ? nothing : removeButton(t('desk-remove'), () => this.#remove(listed))}
      </div>
    </li>`;
  }

  #renderList(title: string, shipped: boolean) {
    const shown = this.lessons.filter(({ origin }) => (origin === 'course') === shipped);
    if (shown.length === 0) return nothing;
    const key = ({ origin, record, lesson }: ListedLesson) => `${origin}/${record || lesson.id}`;
    return html`<section>
      <h3>${title}</h3>
      <ul class="desk-lessons">
        ${repeat(shown, key, (each) => this.#renderLesson(each))}
      </ul>
    </section>`;
  }

  protected override render() {
    const task = (shape: IconNode, label: string, help: string, onClick: () => unknown) =>
      html`<button class="desk-task" @click=${onClick}>
        ${icon(shape)}<b>${label}</b><span>${help}</span>
      </button>`;
    return html`<div class="desk-tasks">
        ${task(Pencil, t('desk-write'), t('desk-write-help'), () => this.#write(newLesson()))}
        ${task(FilePlus, t('desk-add-file'), t('desk-add-file-help'), async () => addLessonFiles(await pickFiles()))}
        ${task(ClipboardCheck, t('desk-mark'), t('desk-mark-help'), () => openMarking(this.app))}
      </div>
      ${this.#renderList(t('desk-own-lessons'), false)} ${this.#renderList(t('desk-course'), true)}`;
  }
}

export async function openTeacherDesk(app: AppContext): Promise<void> {
  closeDialogs();
  const lessons = await allLessons();
  await showDialog({
    title: t('desk-title'),
    screen: 'teacher-desk',
    size: 'full',
    content: () => Object.assign(new TeacherDesk(), { app, lessons }),
  });
}
