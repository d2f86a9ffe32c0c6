import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { ClipboardCheck, FilePlus, Pencil, Printer, Share2, type IconNode } from 'lucide';
import { newId } from '../../projects/storage/record.js';
import type { Lesson } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import { confirmAction, showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { pickFiles } from '../kit/files.js';
import { icon } from '../kit/icon.js';
import { addLessonFiles } from '../lessons/entry.js';
import type { Host } from '../lessons/host.js';
import { lessonFacts, lessonPicture } from '../lessons/lesson-card.js';
import '../lessons/prose-view.js';
import { drafts, lessonFiles, wholeShelf, whenLessonFilesChange, type Shelved } from '../lessons/shelf.js';
import { deskText as text } from '../strings/teacher.js';
import { newLesson } from './draft.js';
import { removeButton } from './fields.js';
import { openHandOut } from './hand-out-dialog.js';
import { openLessonEditor } from './lesson-editor.js';
import { openMarking } from './marking-view.js';
import { openWorksheet } from './worksheet.js';
import './teacher-desk.css';

@customElement('mb-teacher-desk')
export class TeacherDesk extends LightElement {
  @property({ attribute: false }) host!: Host;
  @state() shelf: readonly Shelved[] = [];

  constructor() {
    super();
    whenLessonFilesChange(this, () => this.#refresh());
  }

  async #refresh(): Promise<void> {
    this.shelf = await wholeShelf();
  }

  async #write(lesson: Lesson, record = newId()): Promise<void> {
    await openLessonEditor(this.host, record, lesson);
    await this.#refresh();
  }

  /** A file keeps its id, so that the edited lesson updates it. A copy of the course's is a new lesson. */
  #edit({ lesson, origin, record }: Shelved): Promise<void> {
    if (origin !== 'course') return this.#write(lesson, origin === 'draft' ? record : newId());
    return this.#write({
      ...lesson,
      id: newLesson().id,
      title: text.copyTitle(lesson.title),
      unit: '',
      order: null,
    });
  }

  async #remove({ lesson, origin, record }: Shelved): Promise<void> {
    if (!(await confirmAction(text.removeTitle, text.removeWarning(lesson.title), text.remove))) return;
    await (origin === 'draft' ? drafts : lessonFiles).remove(record);
    await this.#refresh();
  }

  #renderNotes({ goals, notes, pictures }: Lesson) {
    if (!notes && !goals.some(Boolean)) return nothing;
    return html`<details>
      <summary>${text.notes}</summary>
      <ul>
        ${goals.filter(Boolean).map((goal) => html`<li>${goal}</li>`)}
      </ul>
      <mb-prose .text=${notes} .pictures=${pictures}></mb-prose>
    </details>`;
  }

  #renderLesson(shelved: Shelved) {
    const { lesson, origin } = shelved;
    const shipped = origin === 'course';
    return html`<li class="desk-lesson">
      ${lessonPicture(lesson)}
      <div class="desk-words">
        <b>${lesson.title}</b>
        <small class="soft">${lessonFacts(lesson)}${shipped ? '' : ` · ${text[origin]}`}</small>
        ${this.#renderNotes(lesson)}
      </div>
      <div class="row" role="group" aria-label=${lesson.title}>
        ${button(text.handOut, () => openHandOut(lesson), { icon: Share2 })}
        ${button(text.worksheet, () => openWorksheet(lesson), { icon: Printer, look: 'quiet' })}
        ${button(shipped ? text.editCopy : text.edit, () => this.#edit(shelved), { icon: Pencil, look: 'quiet' })}
        ${shipped ? nothing : removeButton(text.remove, () => this.#remove(shelved))}
      </div>
    </li>`;
  }

  #renderList(title: string, shipped: boolean) {
    const lessons = this.shelf.filter(({ origin }) => (origin === 'course') === shipped);
    if (lessons.length === 0) return nothing;
    const key = ({ origin, record, lesson }: Shelved) => `${origin}/${record || lesson.id}`;
    return html`<section>
      <h3>${title}</h3>
      <ul class="desk-lessons">
        ${repeat(lessons, key, (each) => this.#renderLesson(each))}
      </ul>
    </section>`;
  }

  protected override render() {
    const task = (shape: IconNode, label: string, help: string, run: () => unknown) =>
      html`<button class="desk-task" @click=${run}>
        ${icon(shape)}<b>${label}</b><span>${help}</span>
      </button>`;
    return html`<div class="desk-tasks">
        ${task(Pencil, text.write, text.writeHelp, () => this.#write(newLesson()))}
        ${task(FilePlus, text.open, text.openHelp, async () => addLessonFiles(await pickFiles()))}
        ${task(ClipboardCheck, text.mark, text.markHelp, () => openMarking(this.host))}
      </div>
      ${this.#renderList(text.own, false)} ${this.#renderList(text.course, true)}`;
  }
}

export async function openTeacherDesk(host: Host): Promise<void> {
  closeDialogs();
  const shelf = await wholeShelf();
  await showDialog({
    title: text.title,
    screen: 'teacher-desk',
    size: 'full',
    content: () => Object.assign(new TeacherDesk(), { host, shelf }),
  });
}
