import { readProjectFile } from '../../projects/files/project-file.js';
import { unpackLink } from '../../projects/link.js';
import { Refusal } from '../../projects/refusal.js';
import { notify } from '../kit/notices.js';
import { linkText } from '../strings/gallery.js';
import type { Projects } from './projects.js';

async function openFragment(projects: Projects, fragment: string): Promise<boolean> {
  const link = await unpackLink(fragment);
  if (!link) return false;
  const { name, work } = readProjectFile(link.text);
  await projects.create(name, work);
  notify(linkText.opened(name), { tone: 'good' });
  return true;
}

/** Opens the link in the address, then takes it out, so that a reload returns to the copy and makes no other. */
export async function openLink(projects: Projects): Promise<boolean> {
  let opened = false;
  try {
    opened = await openFragment(projects, location.hash);
    if (!opened) return false;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify(error.message, { tone: 'bad' });
  }
  history.replaceState(null, '', location.pathname + location.search);
  return opened;
}
