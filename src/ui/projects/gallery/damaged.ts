import { html, nothing, type TemplateResult } from 'lit';
import { Download, History } from 'lucide';
import * as v from 'valibot';
import { t } from '../../../messages/format.js';
import { projectKind, tidyName } from '../../../projects/project.js';
import { keyOf } from '../../../projects/storage/record.js';
import {
  isDisposable,
  listDamaged,
  rawAsText,
  type DamagedRecord,
} from '../../../projects/storage/set-aside.js';
import type { Work } from '../../../projects/work.js';
import { storedKinds } from '../../../teaching/storage/kinds.js';
import { button } from '../../kit/button.js';
import { confirmAction } from '../../kit/dialog.js';
import { download } from '../../kit/files.js';
import { database } from '../database.js';
import type { Projects } from '../projects.js';
import '../listing.css';

export interface DamagedWork extends DamagedRecord {
  readonly name: string | undefined;
  /** The newest version in the history of a damaged project. */
  readonly lastGood: Work | undefined;
}

const namedSchema = v.object({ value: v.object({ name: v.string() }) });

export async function listDamagedWork({ repository }: Projects): Promise<DamagedWork[]> {
  const prefix = keyOf(projectKind, '');
  const describe = async (damaged: DamagedRecord) => {
    const { raw, formerKey } = damaged;
    const versions = formerKey.startsWith(prefix)
      ? await repository.versions(formerKey.slice(prefix.length))
      : [];
    const name = v.is(namedSchema, raw) ? tidyName(raw.value.name) : undefined;
    return { ...damaged, name, lastGood: versions.at(0)?.work };
  };
  const damaged = await listDamaged(database);
  return Promise.all(damaged.filter(({ key }) => !isDisposable(key, storedKinds)).map(describe));
}

export function damagedRow(projects: Projects, damaged: DamagedWork, onDeleted: () => void): TemplateResult {
  const { key, name = t('damaged-unnamed'), formerKey, raw, lastGood } = damaged;
  const recover = () => projects.create(damaged.name ?? t('project-recovered-name'), lastGood);
  const remove = async () => {
    if (
      !(await confirmAction(t('gallery-delete-forever'), t('damaged-confirm'), t('gallery-delete-forever')))
    )
      return;
    await database.attempt(key, () => [[key, undefined]]);
    onDeleted();
  };
  return html`<li class="card">
    <div>
      <strong dir="auto">${name}</strong>
      <div class="soft"><span dir="ltr">${formerKey}</span></div>
    </div>
    ${lastGood ? button(t('damaged-recover'), recover, { icon: History }) : nothing}
    ${button(t('damaged-download'), () => download(name, 'json', rawAsText(raw)), { icon: Download })}
    ${button(t('gallery-delete-forever'), remove, { look: 'danger' })}
  </li>`;
}
