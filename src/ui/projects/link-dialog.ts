import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { Copy } from 'lucide';
import { formatMessage } from '../../messages/format.js';
import { UserError } from '../../messages/user-error.js';
import { packLink, SAFE_LINK_CHARACTERS, type LinkKind } from '../../projects/link.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { note, notify } from '../kit/notices.js';
import { linkText } from '../strings/gallery.js';

async function copy(field: HTMLInputElement): Promise<void> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    notify(linkText.copied, { tone: 'good' });
  } catch {
    notify(linkText.copyByHand);
  }
}

/** A link in a field, with a button that copies it. */
export function linkToCopy(address: string, otherAction: unknown = nothing): TemplateResult {
  const field = createRef<HTMLInputElement>();
  return html`<label class="field">
      ${linkText.link}
      <input class="input" readonly .value=${address} ${ref(field)} @focus=${() => field.value!.select()} />
    </label>
    ${address.length > SAFE_LINK_CHARACTERS ? note('warn', linkText.long) : nothing}
    <div class="row dialog-actions">
      ${otherAction} ${button(linkText.copy, () => copy(field.value!), { icon: Copy, look: 'primary' })}
    </div>`;
}

/** Packs the text into a link, and shows it ready to copy. */
export async function showLink(kind: LinkKind, text: string, name: string): Promise<void> {
  let address: string;
  try {
    address = location.origin + location.pathname + (await packLink(kind, text));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notify(formatMessage(error.reason), { tone: 'warn' });
    return;
  }
  await showDialog({
    title: linkText.title(name),
    content: () =>
      html`<div class="stack">
        <p>${linkText.help}</p>
        ${linkToCopy(address)}
      </div>`,
  });
}
