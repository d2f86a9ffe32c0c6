import type { Work } from '../../projects/work.js';
import { notify } from '../kit/notices.js';
import type { Projects } from '../projects/projects.js';
import type { App } from '../shell/app.js';
import type { Workbench } from '../state/workbench.js';
import { lessonText } from '../strings/lessons.js';

/** The app, as lessons and the teacher's desk need it. */
export interface Host {
  readonly bench: Workbench;
  readonly projects: Projects;
}

/** Clears the way to the bench. */
export function closeDialogs(): void {
  for (const dialog of document.querySelectorAll<HTMLDialogElement>('dialog[open]')) dialog.close();
}

export async function keepAsProject({ projects }: Host, name: string, work: Work): Promise<void> {
  closeDialogs();
  await projects.create(name, work);
  notify(lessonText.kept, { tone: 'good' });
}

const shell = () => document.querySelector<App>('mb-app');

export const openExport = () => shell()!.openExport();

async function sidePanel(): Promise<Element> {
  // At start-up a lesson is opened before the shell is in the page.
  while (!shell()) await new Promise(requestAnimationFrame);
  const app = shell()!;
  await app.updateComplete;
  return app.querySelector('#side-panel')!;
}

/** Puts a panel beside the editor, and gives the function that takes it away. */
export function showBeside(panel: HTMLElement): () => void {
  let wanted = true;
  void sidePanel().then((aside) => wanted && aside.replaceChildren(panel));
  return () => {
    wanted = false;
    panel.remove();
  };
}
