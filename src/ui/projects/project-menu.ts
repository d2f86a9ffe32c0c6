import {
  Archive,
  ArrowLeft,
  CopyPlus,
  FileDown,
  FileText,
  FolderOpen,
  History,
  Library,
  Link,
  Plus,
} from 'lucide';
import { t } from '../../messages/format.js';
import { PROJECT_EXTENSION, writeProjectFile } from '../../projects/files/project-file.js';
import type { Work } from '../../projects/work.js';
import { download, pickFiles } from '../kit/files.js';
import { screens } from '../state/navigation.js';
import { showLink } from './link-dialog.js';
import { toggleMenu, type MenuItem } from '../kit/menu.js';
import type { OpenProject } from './open-project.js';
import type { Projects } from './projects.js';

/** The ways of taking some work out of the app. */
export function sendingItems(name: string, work: Work): MenuItem[] {
  const file = () => writeProjectFile(name, work);
  return [
    { label: t('project-menu-share'), icon: Link, run: () => showLink('project', file(), name) },
    {
      label: t('project-menu-save-file'),
      icon: FileDown,
      run: () => download(name, PROJECT_EXTENSION, file()),
    },
    { label: t('project-menu-save-text'), icon: FileText, run: () => download(name, 'mup', work.source) },
  ];
}

function historyItems(projects: Projects): MenuItem[] {
  const run = async () => (await import('./history-dialog.js')).openHistory(projects);
  return projects.bench.editing.state.saveTarget?.history
    ? [{ label: t('project-menu-history'), icon: History, run }]
    : [];
}

function libraryItems(projects: Projects, current: OpenProject): MenuItem[] {
  const run = async () => (await import('./library-dialog.js')).openLibraries(projects, current);
  const hasLibraries = Object.keys(projects.bench.work.libraries).length > 0;
  return hasLibraries ? [{ label: t('project-menu-libraries'), icon: Library, run }] : [];
}

export function toggleProjectMenu(projects: Projects, opener: HTMLElement): void {
  const { name, current, bench } = projects;
  const copy = () => projects.create(name, bench.work);
  toggleMenu(opener, [
    current
      ? []
      : [{ label: t('project-menu-back-to-project'), icon: ArrowLeft, run: () => projects.resume() }],
    [
      { label: t('project-menu-new-project'), icon: Plus, run: () => projects.create() },
      {
        label: t('project-menu-open-file'),
        icon: FolderOpen,
        run: async () => screens.openFiles(await pickFiles()),
      },
      {
        label: current ? t('project-menu-duplicate') : t('project-menu-copy-to-project'),
        icon: CopyPlus,
        run: copy,
      },
    ],
    sendingItems(name, bench.work),
    [
      ...historyItems(projects),
      ...(current ? libraryItems(projects, current) : []),
      { label: t('project-menu-back-up'), icon: Archive, run: () => screens.downloadBackup() },
    ],
  ]);
}
