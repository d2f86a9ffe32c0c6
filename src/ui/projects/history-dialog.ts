import { t } from '../../messages/format.js';
import { textOfWork } from '../../projects/work.js';
import { offerUndo } from '../state/offer-undo.js';
import { chooseVersion } from './history-browser.js';
import type { Projects } from './projects.js';

/** The history of whatever is on the bench. */
export async function openHistory(projects: Projects, name = projects.name): Promise<void> {
  const { bench } = projects;
  const { saveTarget } = bench.editing.state;
  const opening = bench.openings;
  const choice = await chooseVersion(name, saveTarget!.history!, bench.work, {
    identityOf: textOfWork,
    textOf: ({ source }) => source,
    workOf: (work) => work,
  });
  if (!choice) return;
  if (choice.asCopy || bench.openings !== opening) return projects.create(name, choice.work);
  const before = bench.work;
  bench.goBackTo(choice.work);
  offerUndo(bench, t('history-restored'), () => bench.goBackTo(before));
}
