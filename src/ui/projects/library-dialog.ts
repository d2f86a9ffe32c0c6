import { html, nothing } from 'lit';
import { t } from '../../messages/format.js';
import { projectNamed } from '../../projects/libraries.js';
import { newProject } from '../../projects/project.js';
import { newWork } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import type { OpenProject } from './open-project.js';
import type { Projects } from './projects.js';
import './listing.css';

/** Shows where each library comes from, and lets a copy that travelled be opened or swapped for a namesake. */
export async function openLibraries(projects: Projects, { record }: OpenProject): Promise<void> {
  const { bench, repository } = projects;
  const all = await repository.list();
  const links = new Map(Object.entries(record.value.links));
  const link = (name: string, id: string) =>
    record.save({ ...record.value, links: { ...record.value.links, [name]: id } });

  const row = (name: string, source: string, close: () => void) => {
    const followed = all.find(({ id }) => id === links.get(name));
    const namesake = projectNamed(name, all);
    const keepCopy = () =>
      repository.projects.add(
        newProject(namesake ? t('project-shared-copy', { name }) : name, newWork({ source })),
      );
    const openAsProject = async () => {
      const id = followed?.id ?? (await keepCopy());
      await link(name, id);
      await projects.open(id);
    };
    const useNamesake = async () => {
      await keepCopy();
      bench.amend({ libraries: { ...bench.work.libraries, [name]: namesake!.value.work.source } });
      await link(name, namesake!.id);
    };
    const action = (label: string, run: () => Promise<void>) => button(label, () => (close(), run()));
    return html`<li class="card">
      <div>
        <strong dir="auto">${name}</strong>
        <div class="soft">
          ${followed ? t('libraries-follows', { name: followed.value.name }) : t('libraries-is-copy')}
        </div>
      </div>
      ${action(followed ? t('libraries-open') : t('libraries-keep'), openAsProject)}
      ${namesake && !followed ? action(t('libraries-use-mine'), useNamesake) : nothing}
    </li>`;
  };

  await showDialog({
    title: t('project-menu-libraries'),
    size: 'wide',
    content: (close) =>
      html`<div class="stack">
        <p>${t('libraries-help')}</p>
        <ul class="listing">
          ${Object.entries(bench.work.libraries).map(([name, source]) => row(name, source, close))}
        </ul>
      </div>`,
  });
}
