import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Footprints, X } from 'lucide';
import type { Trace } from '../../engine/trace.js';
import { deadlineFor } from '../../engine/spawn.js';
import { t } from '../../messages/format.js';
import { failedToLoad } from '../../workers/client.js';
import { Newest } from '../../workers/newest.js';
import { button } from '../kit/button.js';
import { BenchElement } from '../kit/element.js';
import { notify } from '../kit/notices.js';
import { watch } from '../state/watch.js';
import type { Player } from './player.js';
import { programToRun, sameProgram } from './program.js';
import type { Runner } from './runner.js';
import './timeline.css';

/** One button until it is pressed; only then is a trace recorded, and the code that plays it loaded. */
@customElement('mb-timeline')
export class Timeline extends BenchElement {
  @property({ attribute: false }) runner!: Runner;
  @state() private session: { player: Player; trace: Trace; source: string } | 'preparing' | null = null;
  readonly #sessions = new Newest();

  constructor() {
    super();
    watch(
      this,
      () => this.bench.editing,
      ({ work, saveTarget }, previous) =>
        (saveTarget !== previous.saveTarget || !sameProgram(work, previous.work)) && this.#end(),
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#end();
  }

  #end(): void {
    this.#sessions.cancel();
    this.session = null;
  }

  async #leave(): Promise<void> {
    this.#end();
    await this.updateComplete;
    this.querySelector('button')?.focus();
  }

  #refuse(message: string): void {
    this.#end();
    notify(message);
  }

  async #begin(): Promise<void> {
    const { bench, runner } = this;
    const signal = this.#sessions.next();
    const program = programToRun(bench.work);
    const onFailure = (error: unknown) => {
      if (signal.aborted) return;
      if (failedToLoad(error)) this.#end();
      else this.#refuse(t('stepping-failed'));
    };
    this.session = 'preparing';
    try {
      const [trace, { startStepping }] = await Promise.all([
        runner.onDemand.call('trace', program, { signal, deadlineSeconds: deadlineFor(program) }),
        import('./stepping.js'),
        import('./step-bar.js'),
      ]);
      if (signal.aborted) return;
      const last = trace.steps.length - 1;
      const broken = bench.running.state.result?.problems[0]?.severity === 'error';
      if (last < 1) return this.#refuse(broken ? t('stepping-mend-first') : t('stepping-nothing'));
      if (!trace.complete) notify(t('stepping-cut-short', { count: last }));
      const player = startStepping({ bench, engine: runner.onDemand, program, trace, signal, onFailure });
      this.session = { player, trace, source: program.source };
    } catch (error) {
      onFailure(error);
    }
  }

  protected override render() {
    const { session } = this;
    if (session === null || session === 'preparing') {
      return session
        ? button(t('stepping-cancel'), () => this.#end(), { icon: X, look: 'quiet' })
        : button(t('stepping-start'), () => this.#begin(), { icon: Footprints, look: 'quiet' });
    }
    return html`<mb-step-bar
      .player=${session.player}
      .trace=${session.trace}
      .source=${session.source}
      @leave=${() => this.#leave()}
    ></mb-step-bar>`;
  }
}
