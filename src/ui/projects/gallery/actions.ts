import { CopyPlus, Pencil, Trash2 } from 'lucide';
import { inBatches } from '../../../projects/batches.js';
import { LONGEST_NAME, type Project } from '../../../projects/project.js';
import type { Stored } from '../../../projects/storage/record.js';
import { thumbnailKind } from '../../../projects/thumbnail.js';
import { askText, confirmAction } from '../../kit/dialog.js';
import { notify } from '../../kit/notices.js';
import { galleryText, menuText } from '../../strings/gallery.js';
import { unreadableText } from '../../strings/storage.js';
import { database } from '../database.js';
import { toggleMenu } from '../menu.js';
import { sendingItems } from '../project-menu.js';
import type { Projects } from '../projects.js';

/** Says why a project that is listed could not be found. */
export function explainMissing(): void {
  notify(database.state.failure === 'blocked' ? unreadableText.project : galleryText.gone, { tone: 'warn' });
}

async function rename({ repository }: Projects, { id, value }: Stored<Project>): Promise<void> {
  const name = await askText({
    title: menuText.rename,
    label: galleryText.newName,
    value: value.name,
    action: menuText.rename,
    maxLength: LONGEST_NAME,
  });
  if (name && !(await repository.rename(id, name))) explainMissing();
}

async function moveToBin(projects: Projects, { id, value }: Stored<Project>): Promise<void> {
  if (!(await projects.repository.moveToBin(id))) return explainMissing();
  if (projects.shown.state.id === id) await projects.resume();
  const action = { label: galleryText.undo, run: () => projects.repository.takeFromBin(id) };
  notify(galleryText.movedToBin(value.name), { action });
}

export async function putBack({ repository }: Projects, { id, value }: Stored<Project>): Promise<void> {
  if (!(await repository.takeFromBin(id))) return explainMissing();
  notify(galleryText.wasPutBack(value.name), { tone: 'good' });
}

export async function deleteForever(
  { repository }: Projects,
  binned: readonly Stored<Project>[],
): Promise<void> {
  const warning =
    binned.length === 1
      ? galleryText.confirmDelete(binned[0].value.name)
      : galleryText.confirmEmpty(binned.length);
  if (!(await confirmAction(galleryText.deleteForever, warning, galleryText.deleteForever))) return;
  await inBatches(binned, async ({ id }) => {
    if (await repository.deleteForever(id)) await database.collection(thumbnailKind).remove(id);
  });
}

export function toggleCardMenu(projects: Projects, project: Stored<Project>, opener: HTMLElement): void {
  toggleMenu(opener, [
    [
      { label: menuText.rename, icon: Pencil, run: () => rename(projects, project) },
      { label: menuText.duplicate, icon: CopyPlus, run: () => projects.repository.duplicate(project.id) },
    ],
    sendingItems(project.value.name, project.value.work),
    [{ label: menuText.moveToBin, icon: Trash2, run: () => moveToBin(projects, project) }],
  ]);
}
