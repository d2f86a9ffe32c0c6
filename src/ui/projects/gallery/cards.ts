import { html, nothing, type TemplateResult } from 'lit';
import { ArchiveRestore, EllipsisVertical, Plus, Trash2 } from 'lucide';
import { t } from '../../../messages/format.js';
import type { Project } from '../../../projects/project.js';
import type { Stored } from '../../../projects/storage/record.js';
import type { Work } from '../../../projects/work.js';
import { button } from '../../kit/button.js';
import { icon } from '../../kit/icon.js';
import { ageOf } from '../age.js';
import type { Example } from '../examples.js';
import { menuButton } from '../menu-button.js';
import type { Projects } from '../projects.js';
import '../work-picture.js';
import { deleteForever, putBack, toggleCardMenu } from './actions.js';
import './cards.css';

interface Card {
  readonly id: string;
  readonly name: string;
  readonly detail: string;
  readonly work: Work;
  readonly badge?: string;
  /** What pressing the card does. */
  readonly open?: () => unknown;
  readonly controls?: unknown;
}

function card({ id, name, detail, work, badge, open, controls }: Card): TemplateResult {
  const title = open
    ? html`<button
        type="button"
        class="work-card-name"
        dir="auto"
        translate="no"
        title=${name}
        @click=${open}
      >
        ${name}
      </button>`
    : html`<span class="work-card-name" dir="auto" translate="no" title=${name}>${name}</span>`;
  return html`<li class="card work-card">
    <mb-work-picture .work=${work} .storeAs=${id}></mb-work-picture>
    <div class="work-card-words">
      ${title} <span class="soft"><bdi>${detail}</bdi></span>
    </div>
    ${badge ? html`<span class="work-card-badge">${badge}</span>` : nothing} ${controls}
  </li>`;
}

export function projectCard(
  projects: Projects,
  project: Stored<Project>,
  open: () => unknown,
): TemplateResult {
  const { id, changed, value } = project;
  const toggle = (opener: HTMLElement) => toggleCardMenu(projects, project, opener);
  return card({
    ...value,
    id,
    detail: t('gallery-changed', ageOf(changed)),
    badge: id === projects.shown.state.id ? t('gallery-open-now') : undefined,
    open,
    controls: menuButton(t('gallery-more-for', { name: value.name }), EllipsisVertical, toggle),
  });
}

export function binnedCard(projects: Projects, project: Stored<Project>): TemplateResult {
  const { id, changed, value } = project;
  const danger = { icon: Trash2, iconOnly: true, look: 'danger' };
  const controls = html`<div class="row" role="group" aria-label=${value.name}>
    ${button(t('gallery-put-back'), () => putBack(projects, project), { icon: ArchiveRestore })}
    ${button(t('gallery-delete-forever'), () => deleteForever(projects, [project]), danger)}
  </div>`;
  return card({ ...value, id, detail: t('gallery-binned', ageOf(value.binned ?? changed)), controls });
}

export function exampleCard(projects: Projects, example: Example): TemplateResult {
  const { name, invitation, work } = example;
  return card({
    ...example,
    detail: invitation,
    badge: work.source.includes('slider "') ? t('gallery-has-sliders') : undefined,
    open: () => projects.create(name, work),
  });
}

export function newCard(projects: Projects): TemplateResult {
  return html`<li class="card work-card new-card">
    <div class="new-card-sign">${icon(Plus)}</div>
    <div class="work-card-words">
      <button type="button" class="work-card-name" @click=${() => projects.create()}>
        ${t('project-menu-new-project')}
      </button>
      <span class="soft">${t('gallery-start-from-nothing')}</span>
    </div>
  </li>`;
}
