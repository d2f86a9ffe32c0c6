import { t } from '../../../messages/format.js';
import { frontDialog } from '../../kit/dialog-stack.js';
import { screens } from '../../state/navigation.js';
import './dropping.css';

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** A part of the page that takes files for a purpose of its own says so with `data-takes-files`. */
const isTaken = ({ target }: DragEvent) => target instanceof Element && target.closest('[data-takes-files]');

async function openDropped({ files, items }: DataTransfer): Promise<void> {
  // A drop's contents can be had only until its event is over, so they are taken before any waiting.
  const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return screens.openFiles([...files]);
  const { filesInFolders } = await import('./folders.js');
  await screens.openFiles(await filesInFolders(entries.filter((entry) => entry !== null)));
}

/** Files and folders dropped anywhere are opened. Listening first keeps the text editor from pasting them into the program. */
export function acceptDrops(): void {
  const sign = Object.assign(document.createElement('div'), { className: 'drop-sign' });
  sign.dataset.words = t('opening-drop-here');
  let timer: ReturnType<typeof setTimeout> | undefined;
  const listener = (event: DragEvent) => {
    if (!holdsFiles(event) || isTaken(event)) return;
    event.preventDefault();
    event.stopPropagation();
    clearTimeout(timer);
    if (event.type === 'drop') {
      sign.remove();
      void openDropped(event.dataTransfer!);
      return;
    }
    const host = frontDialog() ?? document.body;
    if (sign.parentElement !== host) host.append(sign);
    // `dragover` repeats while the files are over the page, and nothing reliable says when they leave.
    timer = setTimeout(() => sign.remove(), 600);
  };
  addEventListener('dragover', listener, { capture: true });
  addEventListener('drop', listener, { capture: true });
}
