import { html, nothing, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { Copy } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { UserError } from '../../messages/user-error.js';
import { packLink, SAFE_LINK_CHARACTERS, type LinkKind } from '../../projects/link.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { note, notify } from '../kit/notices.js';

async function copy(field: HTMLInputElement): Promise<void> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    notify(t('share-copied'), { tone: 'good' });
  } catch {
    notify(t('share-copy-by-hand'));
  }
}

/** A link in a field, with a button that copies it. */
export function linkToCopy(address: string, otherAction: unknown = nothing): TemplateResult {
  const field = createRef<HTMLInputElement>();
  return html`<label class="field">
      ${t('share-link')}
      <input
        class="input"
        dir="ltr"
        readonly
        .value=${address}
        ${ref(field)}
        @focus=${() => field.value!.select()}
      />
    </label>
    ${address.length > SAFE_LINK_CHARACTERS ? note('warn', t('share-long')) : nothing}
    <div class="row dialog-actions">
      ${otherAction} ${button(t('share-copy'), () => copy(field.value!), { icon: Copy, look: 'primary' })}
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
    title: t('share-title', { name }),
    content: () =>
      html`<div class="stack">
        <p>${t('share-help')}</p>
        ${linkToCopy(address)}
      </div>`,
  });
}
