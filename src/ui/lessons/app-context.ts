import { t } from '../../messages/format.js';
import type { Work } from '../../projects/work.js';
import { closeDialogs } from '../kit/dialog-stack.js';
import { notify } from '../kit/notices.js';
import type { Projects } from '../projects/projects.js';
import type { Workbench } from '../state/workbench.js';

/** The app, as lessons and the teacher's desk need it. */
export interface AppContext {
  readonly bench: Workbench;
  readonly projects: Projects;
}

export async function keepAsProject({ projects }: AppContext, name: string, work: Work): Promise<void> {
  closeDialogs();
  await projects.create(name, work);
  notify(t('lesson-kept'), { tone: 'good' });
}
