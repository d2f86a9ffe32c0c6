import type { Board } from '../../../blocks/model/block-node.js';
import { t } from '../../messages/format.js';
import { download } from '../kit/files.js';
import { notify } from '../kit/notices.js';
import { paintBlocks } from './paint-blocks.js';
import { drawHidden } from './picture-workspace.js';

/** Puts a picture of some blocks on the clipboard, or downloads it where the browser refuses that. */
export async function copyPicture(board: Board): Promise<void> {
  const { workspace, area } = drawHidden(board);
  const png = paintBlocks(workspace.getCanvas(), area);
  if (!png) return void notify(t('block-picture-too-big'), { tone: 'warn' });
  try {
    // Safari allows this only during the click, so the clipboard is given the promise.
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    notify(t('block-picture-copied'), { tone: 'good' });
  } catch {
    download(t('block-picture-file'), 'png', await png, t('block-picture-not-copied'));
  }
}
