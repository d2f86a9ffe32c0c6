import { html, render } from 'lit';
import { X } from 'lucide';
import { t } from '../../messages/format.js';
import { markOpen, type ScreenName } from '../state/navigation.js';
import { button } from './button.js';
import { dialogStack } from './dialog-stack.js';

export interface DialogOptions<Answer> {
  readonly title: string;
  /** Its name in the navigation state, if other code needs to know that it is open. */
  readonly screen?: ScreenName;
  readonly size?: 'small' | 'wide' | 'full';
  readonly content: (close: (answer?: Answer) => void) => unknown;
}

/** A modal dialog. Gives the answer passed to `close`, or nothing if it was dismissed. */
export function showDialog<Answer = void>(options: DialogOptions<Answer>): Promise<Answer | undefined> {
  const dialog = document.createElement('dialog');
  dialog.className = `dialog ${options.size ?? 'small'}`;
  dialog.setAttribute('aria-label', options.title);
  let given: Answer | undefined;
  const close = (answer?: Answer) => {
    given = answer;
    dialog.close();
  };
  render(
    html`<div class="dialog-head">
        <h2>${options.title}</h2>
        ${button(t('dialog-close'), () => close(), { icon: X, iconOnly: true, look: 'quiet' })}
      </div>
      <div class="dialog-body">${options.content(close)}</div>`,
    dialog,
  );
  document.body.append(dialog);
  dialog.showModal();
  dialogStack.add(dialog);
  const markClosed = options.screen && markOpen(options.screen);
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => {
      dialogStack.delete(dialog);
      markClosed?.();
      dialog.remove();
      resolve(given);
    }),
  );
}

export async function confirmAction(title: string, message: string, action: string): Promise<boolean> {
  const answer = await showDialog<boolean>({
    title,
    content: (close) =>
      html`<div class="stack">
        <p>${message}</p>
        <div class="row dialog-actions">
          ${button(t('dialog-cancel'), () => close())}
          ${button(action, () => close(true), { look: 'primary' })}
        </div>
      </div>`,
  });
  return answer === true;
}

export interface TextPrompt {
  readonly title: string;
  readonly label: string;
  readonly value?: string;
  readonly action?: string;
  readonly maxLength?: number;
}

export function askText(question: TextPrompt): Promise<string | undefined> {
  return showDialog<string>({
    title: question.title,
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        close(String(new FormData(event.target as HTMLFormElement).get('answer')).trim());
      };
      return html`<form class="stack" @submit=${submit}>
        <label class="field">
          ${question.label}
          <input
            class="input"
            name="answer"
            dir="auto"
            required
            pattern=".*\\S.*"
            autofocus
            autocomplete="off"
            maxlength=${question.maxLength ?? 100}
            .value=${question.value ?? ''}
            @focus=${(event: FocusEvent) => (event.target as HTMLInputElement).select()}
          />
        </label>
        <div class="row dialog-actions">
          ${button(t('dialog-cancel'), () => close())}
          <button class="button primary">${question.action ?? t('dialog-ok')}</button>
        </div>
      </form>`;
    },
  });
}
