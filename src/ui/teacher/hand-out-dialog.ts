import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Download, Link } from 'lucide';
import { t } from '../../messages/format.js';
import { Newest } from '../../workers/newest.js';
import { readLesson } from '../../teaching/format/read-lesson.js';
import { writeLesson } from '../../teaching/format/write-lesson.js';
import { withoutSolutions, withoutUnusedPictures } from '../../teaching/authoring/hand-out.js';
import type { Lesson } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { download } from '../kit/files.js';
import { note, notify } from '../kit/notices.js';
import { examiner, ignoreCancellation } from '../lessons/examiners.js';
import { showLink } from '../projects/link-dialog.js';
import './self-test-view.js';
import './hand-out-dialog.css';

@customElement('mb-hand-out')
export class HandOutForm extends LightElement {
  @property({ attribute: false }) lesson!: Lesson;
  @state() private solutions = false;
  @state() private preparing = false;
  readonly #newest = new Newest();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#newest.cancel();
  }

  async #give(how: 'file' | 'link'): Promise<void> {
    const { lesson, solutions } = this;
    this.preparing = true;
    const copy = solutions
      ? withoutUnusedPictures(lesson)
      : await withoutSolutions(lesson, examiner, this.#newest.next()).catch(ignoreCancellation);
    if (!copy) return;
    this.preparing = false;
    const file = writeLesson(copy);
    const [fault] = readLesson(file).faults ?? [];
    if (fault) notify(t('hand-out-unreadable', { cause: fault.message }), { tone: 'warn' });
    // The teacher's own copy is always given: it may be the only way to keep an unfinished lesson.
    if (fault && !(solutions && how === 'file')) return;
    if (how === 'link') return void (await showLink('lesson', file, lesson.title));
    download(
      solutions ? t('hand-out-file-with-solutions', { lesson: lesson.title }) : lesson.title,
      'lesson.md',
      file,
    );
  }

  protected override render() {
    const option = (solutions: boolean, label: string, help: string) =>
      html`<label class="choice option">
        <input
          type="radio"
          name="copy"
          .checked=${this.solutions === solutions}
          @change=${() => (this.solutions = solutions)}
        />
        <span><b>${label}</b><small class="soft">${help}</small></span>
      </label>`;
    return html`<div class="stack">
      <div class="stack" role="radiogroup" aria-label=${t('hand-out-choose')}>
        ${option(false, t('hand-out-without'), t('hand-out-without-help'))}
        ${option(true, t('hand-out-with'), t('hand-out-with-help'))}
      </div>
      <p>${t('hand-out-how')}</p>
      <mb-self-test .lesson=${this.lesson}></mb-self-test>
      <div class="row dialog-actions">
        ${button(t('hand-out-link'), () => this.#give('link'), { icon: Link })}
        ${button(t('hand-out-file'), () => this.#give('file'), { icon: Download, look: 'primary' })}
      </div>
      ${this.preparing ? note('info', t('hand-out-preparing')) : nothing}
    </div>`;
  }
}

export async function openHandOut(lesson: Lesson): Promise<void> {
  await showDialog({
    title: t('hand-out-title', { lesson: lesson.title }),
    content: () => html`<mb-hand-out .lesson=${lesson}></mb-hand-out>`,
  });
}
