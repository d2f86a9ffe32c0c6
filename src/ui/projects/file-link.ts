import { html } from 'lit';
import { Download, ExternalLink } from 'lucide';
import { fileNameFor } from '../../formats/export/default-names.js';
import { t } from '../../messages/format.js';
import { UserError } from '../../messages/user-error.js';
import { MOST_LINK_BYTES, packLink } from '../../projects/link.js';
import { readLinkedFile, writeLinkedFile, type LinkedFile } from '../../projects/linked-file.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { download } from '../kit/files.js';
import { notify } from '../kit/notices.js';
import { linkToCopy } from './link-dialog.js';

const fileNameOf = ({ name, extension }: LinkedFile) => `${fileNameFor(name)}.${extension}`;

/** Gives nothing for a file that is too big for a link. */
async function addressOf(file: LinkedFile): Promise<string | undefined> {
  if (file.blob.size > MOST_LINK_BYTES) return undefined;
  try {
    return location.origin + location.pathname + (await packLink('file', await writeLinkedFile(file)));
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/**
 * Takes a file out of a frame. The file travels in the link, since a frame on another site has storage of its own
 * and the new tab may find none of the work. Where new tabs are blocked too, the link can be copied.
 */
export async function openInOwnTab(file: LinkedFile): Promise<void> {
  const address = await addressOf(file);
  if (!address) return void notify(t('file-link-too-big', { file: fileNameOf(file) }), { tone: 'warn' });
  if (window.open(address)) return;
  await showDialog({
    title: t('download-own-tab'),
    content: () =>
      html`<div class="stack">
        <p>${t('file-link-tab-blocked', { file: fileNameOf(file) })}</p>
        ${linkToCopy(
          address,
          button(t('file-link-try-again'), () => window.open(address), { icon: ExternalLink }),
        )}
      </div>`,
  });
}

/** Offers the file in the link that opened this tab. The tab may have inherited the frame's sandbox. */
export function offerLinkedFile(linkText: string): void {
  const file = readLinkedFile(linkText);
  const address = location.href;
  const save = () => download(file.name, file.extension, file.blob);
  void showDialog({
    title: t('file-link-title'),
    content: () =>
      html`<div class="stack">
        <p>${t('file-link-holds', { file: fileNameOf(file) })}</p>
        ${button(t('file-link-download'), save, { icon: Download, look: 'primary' })}
        <p class="soft">${t('file-link-work-stays')}</p>
        <details>
          <summary>${t('file-link-no-file')}</summary>
          <div class="stack">
            <p>${t('file-link-paste-it')}</p>
            ${linkToCopy(address)}
          </div>
        </details>
      </div>`,
  });
}
