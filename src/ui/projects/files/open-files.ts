import { otherLanguageOf } from '../../../formats/importers/import-program.js';
import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { UserError } from '../../../messages/user-error.js';
import type { ImportedProject } from '../../../projects/repository.js';
import { readFiles, type TextFile } from '../../../projects/files/read-files.js';
import { readProjects } from '../../../projects/files/read-text.js';
import { looksLikeHandIn, looksLikeLesson } from '../../../teaching/recognise.js';
import { notify } from '../../kit/notices.js';
import { isOpen, screens } from '../../state/navigation.js';
import type { Projects } from '../projects.js';
import { restoreBackup } from './backups.js';
import { askEncodings } from './encoding-dialog.js';
import { whileOpening, withReport, type OpeningReport } from './report.js';
import { readIncoming, type IncomingBackup, type IncomingText } from './read-incoming.js';

/** One project opens. Several are added, and shown in the gallery. */
async function addProjects(projects: Projects, found: readonly ImportedProject[]): Promise<void> {
  if (found.length === 1) return projects.create(found[0].project.name, found[0].project.work);
  if (found.length === 0) return;
  const added = await projects.repository.addAll(found);
  await screens.openGallery();
  notify(added > 0 ? t('opening-added', { count: added }) : t('opening-already-here'), { tone: 'good' });
}

const isForTeaching = ({ text }: TextFile) => looksLikeHandIn(text) || looksLikeLesson(text);

/** Nobody is asked about the letters of a file that would then be refused. */
function canOpen(file: TextFile): boolean {
  if (isForTeaching(file) || otherLanguageOf(file.name, file.text)) return true;
  try {
    return readProjects(file.text, file.name).projects.length > 0;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

async function restore({ name, entries }: IncomingBackup, report: OpeningReport): Promise<void> {
  try {
    await restoreBackup(entries);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report.refuse(name, error.reason);
  }
}

async function openOwnWork(
  projects: Projects,
  files: readonly IncomingText[],
  report: OpeningReport,
): Promise<void> {
  for (const { name, problem } of files) if (problem) report.refuse(name, problem);
  const texts = files.filter(({ problem }) => !problem);
  const lessons = texts.filter(({ text }) => looksLikeLesson(text));
  const found = await whileOpening(readFiles(texts.filter((file) => !lessons.includes(file))));
  report.warnings.push(...found.warnings);
  for (const { name, reason } of found.errors) report.refuse(name, reason);
  await whileOpening(addProjects(projects, found.projects));
  // A lesson may stop to ask whether to replace another, and nothing is being opened meanwhile.
  for (const { name, text } of lessons) await screens.openLessonText(text, name);
}

async function route(projects: Projects, given: readonly File[], report: OpeningReport): Promise<void> {
  const enclosed: IncomingBackup[] = [];
  const files = await readIncoming(given, report, (backup) =>
    backup.given ? restore(backup, report) : void enclosed.push(backup),
  );
  const tableIsOpen = isOpen('marking') && files.length + enclosed.length > 0;
  if (tableIsOpen || files.some(({ text }) => looksLikeHandIn(text))) {
    // A backup that a pupil handed in must not pour into the teacher's own projects.
    const backups = enclosed.map(({ name }) => ({ name, text: '', problem: message('file-is-backup') }));
    const papers = await askEncodings(files, isForTeaching);
    return screens.openMarking([...papers, ...backups]);
  }
  for (const backup of enclosed) await whileOpening(restore(backup, report));
  const settled = await askEncodings(files, canOpen);
  await openOwnWork(projects, settled, report);
}

/** The one way in for picked or dropped files. Each is known by its content. */
export function openFiles(projects: Projects, files: readonly File[]): Promise<void> {
  return withReport((report) => route(projects, files, report));
}
