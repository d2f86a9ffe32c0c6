import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { keepLegal } from '../../../blocks/blockly/fields/typed.js';
import { legalName } from '../../../blocks/edits/names.js';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';

function ask(
  title: string,
  control: unknown,
  resolve = (typed: string) => typed,
): Promise<string | undefined> {
  return showDialog<string>({
    title,
    content: (close) => {
      const submit = (event: SubmitEvent) => {
        event.preventDefault();
        close(resolve((event.target as HTMLFormElement).querySelector<HTMLInputElement>('.input')!.value));
      };
      const cancel = button(t('dialog-cancel'), () => close());
      return html`<form class="stack" @submit=${submit}>
        ${control}
        <div class="row dialog-actions">
          ${cancel}<button class="button primary">${t('dialog-ok')}</button>
        </div>
      </form>`;
    },
  });
}

/** The name is made legal as it is typed, and the child is told if it will have to change to be unique. */
export function askName(
  title: string,
  value: string,
  resolve: (typed: string) => string,
): Promise<string | undefined> {
  const warning = Object.assign(document.createElement('p'), { className: 'soft', ariaLive: 'polite' });
  const prepare = (element?: Element) => {
    if (!(element instanceof HTMLInputElement)) return;
    keepLegal(element, legalName);
    element.addEventListener('focus', () => element.select());
    element.addEventListener('input', () => {
      const resolved = element.value && resolve(element.value);
      warning.textContent =
        resolved === element.value ? '' : t('block-editor-name-taken', { name: resolved });
    });
  };
  const control = html`<label class="field">
      ${t('block-editor-name')}
      <input
        class="input"
        dir="auto"
        required
        autofocus
        autocomplete="off"
        autocapitalize="off"
        .value=${value}
        ${ref(prepare)}
      />
    </label>
    ${warning}`;
  return ask(title, control, resolve);
}

export function askParagraph(value: string, onInput: (typed: string) => void): Promise<string | undefined> {
  const report = ({ target }: Event) => onInput((target as HTMLTextAreaElement).value);
  const control = html`<label class="field">
    ${t('block-editor-paragraph.label')}
    <textarea class="input" dir="auto" rows="8" autofocus .value=${value} @input=${report}></textarea>
  </label>`;
  return ask(t('block-editor-paragraph'), control);
}
