import './ui/styles/base.css';
import './ui/state/theme.js';
import { newWork } from './projects/work.js';
import { App } from './ui/shell/app.js';
import { reportLoadFailures } from './ui/shell/load-failures.js';
import { keepOffline } from './ui/shell/offline.js';
import { load } from './ui/shell/parts.js';
import { Workbench } from './ui/state/workbench.js';

async function start(): Promise<void> {
  reportLoadFailures();
  const bench = new Workbench();
  const [running, storing] = await Promise.all([load('run/runner'), load('projects/start')]);
  const runner = running && new running.Runner(bench);
  for (const part of ['viewer/viewer', 'run/timeline', 'run/controls', 'projects/project-bar'])
    void load(part);
  const projects = await storing?.startProjects(bench);
  if (!projects)
    bench.open(
      newWork({ source: 'moveto 0, 0, 0\nrepeat 5\n  move 30\n  yaw 144\nend\nextrude 0, 0, 1, 4\n' }),
      { save: async () => {} },
    );
  document.body.prepend(Object.assign(new App(), { bench, runner, projects }));
  if (import.meta.env.PROD) await keepOffline(() => projects.settled());
}

void start();
