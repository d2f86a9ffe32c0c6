import './ui/styles/base.css';
import './ui/state/theme.js';
import { keepFormsWorking } from './ui/kit/frame.js';
import { leaveKeysToInputMethods } from './ui/kit/input-method.js';
import { startProjects } from './ui/projects/start.js';
import { Runner } from './ui/run/runner.js';
import { App } from './ui/shell/app.js';
import { firstModel } from './ui/shell/first-model.js';
import { reportLoadFailures } from './ui/shell/load-failures.js';
import { keepOffline } from './ui/shell/offline.js';
import { Workbench } from './ui/state/workbench.js';

async function start(): Promise<void> {
  reportLoadFailures();
  keepFormsWorking();
  leaveKeysToInputMethods();
  const bench = new Workbench();
  const runner = new Runner(bench);
  const projects = await startProjects(bench);
  document.getElementById('not-started')?.remove();
  document.body.prepend(Object.assign(new App(), { bench, runner, projects }));
  await firstModel;
  if (import.meta.env.PROD) await keepOffline(() => projects.settled());
}

void start();
