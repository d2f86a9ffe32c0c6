import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Printer } from 'lucide';
import { t } from '../../messages/format.js';
import { withoutSecretsInProse } from '../../teaching/authoring/hand-out.js';
import { comparesWithTarget } from '../../teaching/checks/registry.js';
import type { Lesson, Step } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { LightElement } from '../kit/element.js';
import { checklist } from '../lessons/checklist.js';
import { lessonFacts } from '../lessons/lesson-card.js';
import { snippet } from '../lessons/prose-view.js';
import { finalStep, type TargetPicture } from '../lessons/target-picture.js';
import { tickField } from './fields.js';
import './worksheet.css';

const part = (title: string, content: unknown) =>
  html`<div class="sheet-part">
    <p class="eyebrow">${title}</p>
    ${content}
  </div>`;

@customElement('mb-worksheet')
export class Worksheet extends LightElement {
  @property({ attribute: false }) lesson!: Lesson;
  @state() asBlocks = true;
  @state() private hints = false;
  @state() private answers = false;

  async #print(): Promise<void> {
    if (this.querySelector('mb-block-picture')) await customElements.whenDefined('mb-block-picture');
    const pictures = this.querySelectorAll<TargetPicture>('mb-target-picture, mb-block-picture');
    await Promise.all([...pictures].map((picture) => picture.updateComplete.then(() => picture.drawn)));
    print();
  }

  #prose(markdown: string) {
    if (!markdown) return nothing;
    return html`<mb-prose
      .text=${markdown}
      .pictures=${this.lesson.pictures}
      .asBlocks=${this.asBlocks}
    ></mb-prose>`;
  }

  #renderStep(step: Step, index: number) {
    const { title, prose, starter, solution, hints, checks } = step;
    const picture = html`<mb-target-picture
      .criteria=${step}
      .description=${t('worksheet-step-picture')}
    ></mb-target-picture>`;
    return html`<section class="sheet-step">
      <h3><span>${index + 1}</span><bdi>${title}</bdi></h3>
      <div class="stack">
        ${this.#prose(prose)}
        ${starter?.trim() ? part(t('worksheet-starter'), snippet(starter, this.asBlocks)) : nothing}
        ${this.hints ? hints.map((hint, at) => part(t('lesson-hint', { number: at + 1 }), this.#prose(hint))) : nothing}
        ${this.answers && solution ? part(t('worksheet-solution'), snippet(solution, this.asBlocks)) : nothing}
        ${checklist(checks, this.asBlocks ? 'blocks' : 'text')}
      </div>
      ${checks.some(comparesWithTarget) ? picture : nothing}
    </section>`;
  }

  protected override render() {
    const lesson = this.answers ? this.lesson : withoutSecretsInProse(this.lesson);
    const goals = lesson.goals.filter(Boolean).map((goal) => html`<li>${goal}</li>`);
    const made = finalStep(lesson);
    return html`<div class="row sheet-options">
        ${tickField(t('worksheet-as-blocks'), this.asBlocks, (ticked) => (this.asBlocks = ticked))}
        ${tickField(t('worksheet-hints'), this.hints, (ticked) => (this.hints = ticked))}
        ${tickField(t('worksheet-answers'), this.answers, (ticked) => (this.answers = ticked))}
        ${button(t('worksheet-print'), () => this.#print(), { icon: Printer, look: 'primary' })}
      </div>
      <article class="sheet">
        <p class="sheet-blanks"><span>${t('worksheet-name')}</span><span>${t('worksheet-date')}</span></p>
        <div class="sheet-step">
          <div class="stack">
            <div>
              <h2 dir="auto">${lesson.title}</h2>
              <span class="soft">${lessonFacts(lesson)}</span>
            </div>
            ${this.#prose(lesson.introduction)}
            ${
              goals.length > 0
                ? part(
                    t('worksheet-goals'),
                    html`<ul dir="auto">
                      ${goals}
                    </ul>`,
                  )
                : nothing
            }
          </div>
          ${made ? html`<mb-target-picture .criteria=${made} .description=${t('worksheet-lesson-picture')}></mb-target-picture>` : nothing}
        </div>
        ${this.answers && lesson.notes ? part(t('worksheet-notes'), this.#prose(lesson.notes)) : nothing}
        ${lesson.steps.map((step, index) => this.#renderStep(step, index))}
      </article>`;
  }
}

export async function openWorksheet(lesson: Lesson): Promise<void> {
  const sheet = Object.assign(new Worksheet(), { lesson, asBlocks: lesson.view !== 'text' });
  await showDialog({ title: t('worksheet-title'), size: 'wide', content: () => sheet });
}
