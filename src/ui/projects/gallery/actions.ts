import { CopyPlus, Pencil, Trash2 } from 'lucide';
import { t } from '../../../messages/format.js';
import { inBatches } from '../../../projects/batches.js';
import { LONGEST_NAME, type Project } from '../../../projects/project.js';
import type { Stored } from '../../../projects/storage/record.js';
import { thumbnailKind } from '../../../projects/thumbnail.js';
import { askText, confirmAction } from '../../kit/dialog.js';
import { notify } from '../../kit/notices.js';
import { database } from '../database.js';
import { toggleMenu } from '../../kit/menu.js';
import { sendingItems } from '../project-menu.js';
import type { Projects } from '../projects.js';

/** Says why a project that is listed could not be found. */
export function explainMissing(): void {
  notify(database.state.failure === 'blocked' ? t('project-unreadable') : t('gallery-gone'), {
    tone: 'warn',
  });
}

async function rename({ repository }: Projects, { id, value }: Stored<Project>): Promise<void> {
  const name = await askText({
    title: t('project-menu-rename'),
    label: t('gallery-new-name'),
    value: value.name,
    action: t('project-menu-rename'),
    maxLength: LONGEST_NAME,
  });
  if (name && !(await repository.rename(id, name))) explainMissing();
}

async function moveToBin(projects: Projects, { id, value }: Stored<Project>): Promise<void> {
  if (!(await projects.repository.moveToBin(id))) return explainMissing();
  if (projects.shown.state.id === id) await projects.resume();
  const action = { label: t('gallery-undo'), run: () => projects.repository.takeFromBin(id) };
  notify(t('gallery-moved-to-bin', { name: value.name }), { action });
}

export async function putBack({ repository }: Projects, { id, value }: Stored<Project>): Promise<void> {
  if (!(await repository.takeFromBin(id))) return explainMissing();
  notify(t('gallery-was-put-back', { name: value.name }), { tone: 'good' });
}

export async function deleteForever(
  { repository }: Projects,
  binned: readonly Stored<Project>[],
): Promise<void> {
  const warning =
    binned.length === 1
      ? t('gallery-confirm-delete', { name: binned[0].value.name })
      : t('gallery-confirm-empty', { count: binned.length });
  if (!(await confirmAction(t('gallery-delete-forever'), warning, t('gallery-delete-forever')))) return;
  await inBatches(binned, async ({ id }) => {
    if (await repository.deleteForever(id)) await database.collection(thumbnailKind).remove(id);
  });
}

export function toggleCardMenu(projects: Projects, project: Stored<Project>, opener: HTMLElement): void {
  toggleMenu(opener, [
    [
      { label: t('project-menu-rename'), icon: Pencil, run: () => rename(projects, project) },
      {
        label: t('project-menu-duplicate'),
        icon: CopyPlus,
        run: () => projects.repository.duplicate(project.id),
      },
    ],
    sendingItems(project.value.name, project.value.work),
    [{ label: t('project-menu-move-to-bin'), icon: Trash2, run: () => moveToBin(projects, project) }],
  ]);
}
