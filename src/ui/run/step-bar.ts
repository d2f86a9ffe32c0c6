import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Pause, Play, StepBack, StepForward, X } from 'lucide';
import type { TraceStep, Trace } from '../../engine/trace.js';
import { t } from '../../messages/format.js';
import type { PlainMessageId } from '../../messages/message.js';
import { button } from '../kit/button.js';
import { LightElement } from '../kit/element.js';
import { announce } from '../kit/notices.js';
import { watch } from '../state/watch.js';
import { describeMotion } from './describe-motion.js';
import { SPEEDS, type Player, type Speed } from './player.js';
import './step-bar.css';

const MOST_SPOKEN_CHARACTERS = 80;
const SPEED_LABELS: Record<Speed, PlainMessageId> = {
  slow: 'stepping-speed-slow',
  steady: 'stepping-speed-steady',
  fast: 'stepping-speed-fast',
  fastest: 'stepping-speed-fastest',
};

/** The controls for a trace, and its variables. Sends `leave` when the child has finished with it. */
@customElement('mb-step-bar')
export class StepBar extends LightElement {
  @property({ attribute: false }) player!: Player;
  @property({ attribute: false }) trace!: Trace;
  @property({ attribute: false }) source = '';

  constructor() {
    super();
    watch(
      this,
      () => this.player,
      ({ step, playing }, previous) =>
        (step !== previous.step || playing !== previous.playing) && this.requestUpdate(),
    );
    this.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#leave());
  }

  protected override firstUpdated(): void {
    this.querySelector('button')?.focus();
  }

  protected override updated(): void {
    this.querySelector('.changed')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  #leave(): void {
    this.dispatchEvent(new Event('leave'));
  }

  #describe(): string {
    const { step } = this.player.state;
    const { span } = this.trace.steps[step];
    if (!span) return t('stepping-at-start');
    const text = this.source.slice(span.start, Math.min(span.end, span.start + MOST_SPOKEN_CHARACTERS));
    const reached = t('stepping-at-step', { step, count: this.player.last, code: text.split('\n')[0] });
    return [reached, ...describeMotion(this.trace, step)].join(' ');
  }

  #stepBy(count: 1 | -1): void {
    this.player.stepBy(count);
    announce(this.#describe());
  }

  #renderVariables({ variables }: TraceStep, before: TraceStep | undefined): TemplateResult {
    return html`<div class="step-variables" role="group" aria-label=${t('stepping-variables')} tabindex="0">
      ${variables.map(({ name, value }) => {
        const changed = before?.variables.find((old) => old.name === name)?.value !== value;
        return html`<span class="step-variable ${changed ? 'changed' : ''}">
          <code translate="no">${name} = ${value}</code
          >${changed ? html`<span class="visually-hidden">${t('stepping-changed')}</span>` : nothing}
        </span>`;
      })}
    </div>`;
  }

  #renderSpeed(): TemplateResult {
    const choose = (event: Event) =>
      this.player.set({ speed: (event.target as HTMLSelectElement).value as Speed });
    return html`<select
      class="input"
      aria-label=${t('stepping-speed')}
      title=${t('stepping-speed')}
      @change=${choose}
    >
      ${SPEEDS.map(
        (speed) =>
          html`<option value=${speed} ?selected=${speed === this.player.state.speed}>
            ${t(SPEED_LABELS[speed])}
          </option>`,
      )}
    </select>`;
  }

  protected override render(): TemplateResult {
    const { player, trace } = this;
    const { step, playing } = player.state;
    const quiet = { iconOnly: true, look: 'quiet' };
    const hasVariables = trace.steps.some(({ variables }) => variables.length > 0);
    // Like any player's controls, these do not mirror.
    return html`<div class="step-controls" dir="ltr" role="group" aria-label=${t('stepping-name')}>
        ${button(
          playing ? t('stepping-pause') : t('stepping-play'),
          () => (playing ? player.pause() : player.play()),
          {
            icon: playing ? Pause : Play,
            iconOnly: true,
            look: 'primary',
          },
        )}
        ${button(t('stepping-back'), () => this.#stepBy(-1), { ...quiet, icon: StepBack })}
        ${button(t('stepping-forward'), () => this.#stepBy(1), { ...quiet, icon: StepForward })}
        <div class="step-scrubber">
          <input
            type="range"
            min="0"
            max=${player.last}
            aria-label=${t('stepping-scrubber')}
            aria-valuetext=${this.#describe()}
            .value=${live(String(step))}
            @input=${(event: Event) => player.jumpTo((event.target as HTMLInputElement).valueAsNumber)}
          />
          <span class="soft" aria-hidden="true">${t('stepping-position', { step, count: player.last })}</span>
        </div>
        ${this.#renderSpeed()} ${button(t('stepping-leave'), () => this.#leave(), { ...quiet, icon: X })}
      </div>
      ${hasVariables ? this.#renderVariables(trace.steps[step], trace.steps[step - 1]) : nothing}`;
  }
}
