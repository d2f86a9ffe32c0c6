import { formatMessage, t } from '../../messages/format.js';
import { UserError } from '../../messages/user-error.js';
import { readProjectFile } from '../../projects/files/project-file.js';
import { unpackLink } from '../../projects/link.js';
import { notify } from '../kit/notices.js';
import { screens } from '../state/navigation.js';
import type { Projects } from './projects.js';

async function openProject(projects: Projects, text: string): Promise<void> {
  const { name, work } = readProjectFile(text);
  await projects.create(name, work);
  notify(t('share-opened', { name }), { tone: 'good' });
}

/** Opens the link in the address, then takes it out, so that a reload returns to the copy and makes no other. */
export async function openLink(projects: Projects): Promise<void> {
  try {
    const link = await unpackLink(location.hash);
    if (!link) return;
    if (link.kind === 'file') (await import('./file-link.js')).offerLinkedFile(link.text);
    else if (link.kind === 'lesson') await screens.openLessonText(link.text, '');
    else await openProject(projects, link.text);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notify(formatMessage(error.reason), { tone: 'bad' });
  }
  history.replaceState(null, '', location.pathname + location.search);
}
