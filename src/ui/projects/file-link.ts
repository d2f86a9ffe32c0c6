import { html } from 'lit';
import { Download, ExternalLink } from 'lucide';
import { fileNameFor } from '../../formats/export/default-names.js';
import { UserError } from '../../messages/user-error.js';
import { MOST_LINK_BYTES, packLink } from '../../projects/link.js';
import { readLinkedFile, writeLinkedFile, type LinkedFile } from '../../projects/linked-file.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { download } from '../kit/files.js';
import { notify } from '../kit/notices.js';
import { fileLinkText as text, kitText } from '../strings/kit.js';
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
  if (!address) return void notify(text.tooBig(fileNameOf(file)), { tone: 'warn' });
  if (window.open(address)) return;
  await showDialog({
    title: kitText.ownTab,
    content: () =>
      html`<div class="stack">
        <p>${text.tabBlocked(fileNameOf(file))}</p>
        ${linkToCopy(
          address,
          button(text.tryAgain, () => window.open(address), { icon: ExternalLink }),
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
    title: text.title,
    content: () =>
      html`<div class="stack">
        <p>${text.holds(fileNameOf(file))}</p>
        ${button(text.download, save, { icon: Download, look: 'primary' })}
        <p class="soft">${text.workStays}</p>
        <details>
          <summary>${text.noFile}</summary>
          <div class="stack">
            <p>${text.pasteIt}</p>
            ${linkToCopy(address)}
          </div>
        </details>
      </div>`,
  });
}
