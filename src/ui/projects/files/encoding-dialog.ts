import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { decodeIn, type Decoding } from '../../../formats/code-pages/detect.js';
import { t } from '../../../messages/format.js';
import { message, type PlainMessageId } from '../../../messages/message.js';
import type { TextFile } from '../../../projects/files/read-files.js';
import { button } from '../../kit/button.js';
import { showDialog } from '../../kit/dialog.js';
import { LightElement } from '../../kit/element.js';
import type { IncomingText } from './read-incoming.js';
import './encoding-dialog.css';

const WRITING_NAMES: Record<Decoding['writing'], PlainMessageId> = {
  unicode: 'encoding-unicode',
  western: 'encoding-western',
  central: 'encoding-central',
  cyrillic: 'encoding-cyrillic',
  greek: 'encoding-greek',
  arabic: 'encoding-arabic',
  japanese: 'encoding-japanese',
  simplifiedChinese: 'encoding-simplified-chinese',
  traditionalChinese: 'encoding-traditional-chinese',
  korean: 'encoding-korean',
  turkish: 'encoding-turkish',
  baltic: 'encoding-baltic',
  hebrew: 'encoding-hebrew',
  thai: 'encoding-thai',
};

interface EncodingQuestion {
  readonly name: string;
  readonly shown: readonly Decoding[];
  readonly hidden: readonly Decoding[];
  readonly choice: Decoding;
  /** The user chose for this very file, so a choice for another leaves it alone. */
  readonly answered?: boolean;
}

/** Files that come together were mostly saved alike, so one's code page is tried on the others that it suits. */
function following(question: EncodingQuestion, { encoding }: Decoding): EncodingQuestion {
  const same = question.shown.find((reading) => reading.encoding === encoding);
  return same && !question.answered ? { ...question, choice: same } : question;
}

@customElement('mb-encoding-choice')
class EncodingChoice extends LightElement {
  @state() questions: readonly EncodingQuestion[] = [];
  @property({ attribute: false }) close!: (encodings?: string[]) => void;

  #choose(asked: EncodingQuestion, choice: Decoding): void {
    this.questions = this.questions.map((each) =>
      each === asked ? { ...each, choice, answered: true } : following(each, choice),
    );
  }

  async #showAll(asked: EncodingQuestion, index: number): Promise<void> {
    const all = { ...asked, shown: [...asked.shown, ...asked.hidden], hidden: [] };
    this.questions = this.questions.with(index, all);
    await this.updateComplete;
    this.querySelectorAll<HTMLElement>(`[name="file-${index}"]`)[asked.shown.length].focus();
  }

  #renderQuestion(question: EncodingQuestion, index: number) {
    const option = (reading: Decoding) =>
      html`<label class="choice">
        <input
          type="radio"
          name="file-${index}"
          .checked=${live(reading === question.choice)}
          @change=${() => this.#choose(question, reading)}
        />
        <span
          ><bdi>${reading.preview}</bdi>
          <small class="soft">${t(WRITING_NAMES[reading.writing])}</small></span
        >
      </label>`;
    const more = button(t('encoding-more'), () => this.#showAll(question, index), { look: 'quiet' });
    return html`<fieldset>
      <legend><bdi dir="ltr">${question.name}</bdi></legend>
      ${question.shown.map(option)} ${question.hidden.length > 0 ? more : nothing}
    </fieldset>`;
  }

  protected override render() {
    const open = () => this.close(this.questions.map(({ choice }) => choice.encoding));
    return html`<div class="stack">
      <p>${t('encoding-help', { count: this.questions.length })}</p>
      <div class="encoding-questions">
        ${this.questions.map((each, index) => this.#renderQuestion(each, index))}
      </div>
      <div class="row dialog-actions">
        ${button(t('dialog-cancel'), () => this.close())}
        ${button(t('encoding-open'), open, { look: 'primary' })}
      </div>
    </div>`;
  }
}

/** Asks, in one dialog, about every file whose code page is in doubt and that `matters`. */
export async function askEncodings(
  files: readonly IncomingText[],
  matters: (file: TextFile) => boolean,
): Promise<readonly IncomingText[]> {
  const unsure = files.flatMap((file) => (file.doubt && matters(file) ? { file, ...file.doubt } : []));
  if (unsure.length === 0) return files;
  const questions = unsure.map(({ file, likely, others }) => ({
    name: file.name,
    shown: likely,
    hidden: others,
    choice: likely[0],
  }));
  const encodings = await showDialog<string[]>({
    title: t('encoding-title'),
    size: unsure.length > 1 ? 'wide' : 'small',
    content: (close) => Object.assign(new EncodingChoice(), { questions, close }),
  });
  const settled = new Map(
    unsure.map(({ file, bytes }, index) => [
      file,
      encodings
        ? { text: decodeIn(bytes, encodings[index]) }
        : { text: '', problem: message('encoding-not-chosen') },
    ]),
  );
  return files.map((file) => (settled.has(file) ? { name: file.name, ...settled.get(file)! } : file));
}
