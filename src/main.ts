import './ui/styles/base.css';
import './ui/state/theme.js';
import { keepFormsWorking } from './ui/kit/frame.js';
import { leaveKeysToInputMethods } from './ui/kit/input-method.js';
import { Projects } from './ui/projects/projects.js';
import { Runner } from './ui/run/runner.js';
import { App } from './ui/shell/app.js';
import { firstModel } from './ui/shell/first-model.js';
import { chooseLanguage } from './ui/shell/language.js';
import { reportLoadFailures } from './ui/shell/load-failures.js';
import { keepOffline } from './ui/shell/offline.js';
import { lazyScreens } from './ui/shell/screens.js';
import { startProjects } from './ui/shell/start.js';
import { provideScreens } from './ui/state/navigation.js';
import { Workbench } from './ui/state/workbench.js';

async function start(): Promise<void> {
  chooseLanguage();
  reportLoadFailures();
  keepFormsWorking();
  leaveKeysToInputMethods();
  const bench = new Workbench();
  const runner = new Runner(bench);
  const projects = new Projects(bench);
  const app = Object.assign(new App(), { bench, runner, projects });
  provideScreens(lazyScreens(app));
  await startProjects(projects);
  document.getElementById('not-started')?.remove();
  document.body.prepend(app);
  await firstModel;
  if (import.meta.env.PROD) await keepOffline(() => projects.settled());
}

void start();
