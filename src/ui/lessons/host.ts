import type { Work } from '../../projects/work.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import { notify } from '../kit/notices.js';
import type { Projects } from '../projects/projects.js';
import type { Workbench } from '../state/workbench.js';
import { lessonText } from '../strings/lessons.js';

/** The app, as lessons and the teacher's desk need it. */
export interface Host {
  readonly bench: Workbench;
  readonly projects: Projects;
}

export async function keepAsProject({ projects }: Host, name: string, work: Work): Promise<void> {
  closeDialogs();
  await projects.create(name, work);
  notify(lessonText.kept, { tone: 'good' });
}
