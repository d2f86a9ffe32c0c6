import { html, nothing, type TemplateResult } from 'lit';
import { Download, History } from 'lucide';
import * as v from 'valibot';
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
import { damageText, galleryText } from '../../strings/gallery.js';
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
  const { key, name = damageText.unnamed, formerKey, raw, lastGood } = damaged;
  const recover = () => projects.create(damaged.name ?? damageText.recoveredName, lastGood);
  const remove = async () => {
    if (!(await confirmAction(galleryText.deleteForever, damageText.confirm, galleryText.deleteForever)))
      return;
    await database.attempt(key, () => [[key, undefined]]);
    onDeleted();
  };
  return html`<li class="card">
    <div>
      <strong>${name}</strong>
      <div class="soft">${formerKey}</div>
    </div>
    ${lastGood ? button(damageText.recover, recover, { icon: History }) : nothing}
    ${button(damageText.download, () => download(name, 'json', rawAsText(raw)), { icon: Download })}
    ${button(galleryText.deleteForever, remove, { look: 'danger' })}
  </li>`;
}
