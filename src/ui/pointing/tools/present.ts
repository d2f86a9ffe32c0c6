import { surveyInBackground } from '../../../engine/background.js';
import { isError } from '../../../engine/result.js';
import type { Survey } from '../../../engine/survey.js';
import { parse } from '../../../interpreter/parse.js';
import type { Tree } from '../../../language/tree.js';
import { formatMessage, t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { fail, UserError } from '../../../messages/user-error.js';
import type { Work } from '../../../projects/work.js';
import { JobFailure } from '../../../workers/client.js';
import { Newest } from '../../../workers/newest.js';
import { programToRun, sameProgram } from '../../run/program.js';
import { sameItems } from '../../viewer/displayed-scene.js';
import type { Rewrite } from '../code/writing.js';
import type { ToolContext } from './tool.js';

/** The open program, while the picture is of it. */
export interface Present {
  readonly tree: Tree;
  readonly survey: Survey;
}

type Obstacle =
  | 'pointing-stepping'
  | 'pointing-printing'
  | 'pointing-mistake'
  | 'pointing-stopped'
  | 'pointing-behind';

/** Why the picture is not the true shape of the present text, if it is not. Only `pointing-behind` passes by itself. */
export function obstacleOf({ bench, stage }: ToolContext): Obstacle | undefined {
  const { phase, result, resultSource, scene, model, stale } = bench.running.state;
  if (bench.showing.state.moment) return 'pointing-stepping';
  if (bench.showing.state.printView) return 'pointing-printing';
  if (phase === 'running') return 'pointing-behind';
  const isOfText = resultSource === bench.work.source;
  if (isOfText && result?.problems.some(isError)) return 'pointing-mistake';
  // A model that is all carved away has no united form either.
  const shaped = scene?.faithful || model !== null || phase === 'idle';
  if (isOfText && !stale && shaped && (stage.displayed.scene === scene || phase === 'idle')) return undefined;
  return phase === 'stopped' ? 'pointing-stopped' : 'pointing-behind';
}

/** Calls back when the scene or the obstacle changes, until the tool is put away. */
export function followPicture(context: ToolContext, listener: () => void): void {
  const { bench, signal } = context;
  const read = () => [obstacleOf(context), bench.running.state.scene];
  let last = read();
  const check = () => {
    const now = read();
    if (sameItems(now, last)) return;
    last = now;
    listener();
  };
  const subscriptions = [bench.running, bench.showing].map((store) => store.subscribe(check));
  signal.addEventListener('abort', () => subscriptions.forEach((end) => end()));
}

function nextRunState({ bench }: ToolContext): Promise<void> {
  return new Promise((resolve) => {
    const end = bench.running.subscribe(() => (end(), resolve()));
  });
}

const surveys = new Newest();
let kept: { readonly work: Work; readonly survey: Promise<Survey | null> } | undefined;

function surveyOf(work: Work): Promise<Survey | null> {
  if (kept && sameProgram(kept.work, work)) return kept.survey;
  const survey = surveyInBackground(programToRun(work), surveys.next());
  survey.catch(() => kept?.survey === survey && (kept = undefined));
  return (kept = { work, survey }).survey;
}

/** Waits for a picture that is catching up, and fails if it cannot be worked on. The result holds until the next `await`. */
export async function awaitPresent(context: ToolContext): Promise<Present> {
  const { bench, signal } = context;
  for (;;) {
    const { work } = bench;
    const obstacle = obstacleOf(context);
    if (signal.aborted) throw new JobFailure('cancelled');
    if (obstacle === 'pointing-behind') await nextRunState(context);
    else if (obstacle) fail(message(obstacle));
    else {
      const survey = await surveyOf(work).catch((error: unknown) => {
        if (sameProgram(work, bench.work)) throw error;
      });
      if (signal.aborted || !sameProgram(work, bench.work) || obstacleOf(context)) continue;
      return { tree: parse(work.source), survey: survey ?? fail(message('pointing-mistake')) };
    }
  }
}

/** The line that tells of a failure. Anything but a refusal or a failed job is thrown on. */
export function refusalFor(error: unknown, { bench }: ToolContext): string {
  if (error instanceof UserError)
    return formatMessage(error.reason, bench.work.view === 'text' ? 'text' : 'blocks');
  if (error instanceof JobFailure) return t('pointing-failed');
  throw error;
}

/** One step of undo. Selecting what was written brings it into view in either editor. */
export function write({ bench }: ToolContext, { source, written }: Rewrite, group?: string): void {
  bench.edit({ source }, 'viewer', group);
  bench.select(written, 'viewer');
}

/** A line for as long as the picture cannot be worked on, but not for the moment that each run takes. */
export function obstacleLine(context: ToolContext): string | undefined {
  const obstacle = obstacleOf(context);
  return obstacle && obstacle !== 'pointing-behind' ? t(obstacle) : undefined;
}
