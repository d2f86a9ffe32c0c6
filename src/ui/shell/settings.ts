import { html } from 'lit';
import { t } from '../../messages/format.js';
import { showDialog } from '../kit/dialog.js';
import { preferences } from '../state/preferences.js';
import { describeOffline, offline } from './offline.js';

const TIME_LIMITS_SECONDS = [10, 30, 60, 300];
const THEMES = {
  system: 'settings-theme-system',
  light: 'settings-theme-light',
  dark: 'settings-theme-dark',
} as const;

const duration = (seconds: number) =>
  seconds < 120 ? t('settings-seconds', { count: seconds }) : t('settings-minutes', { count: seconds / 60 });

function menu<Value extends string | number>(
  label: string,
  choices: readonly (readonly [Value, string])[],
  chosen: Value,
  choose: (value: Value) => void,
) {
  const change = (event: Event) => choose(choices[(event.target as HTMLSelectElement).selectedIndex][0]);
  return html`<label class="field">
    ${label}
    <select class="input" @change=${change}>
      ${choices.map(([value, words]) => html`<option ?selected=${value === chosen}>${words}</option>`)}
    </select>
  </label>`;
}

export async function openSettings(): Promise<void> {
  const { theme, timeLimitSeconds } = preferences.state;
  const limits = TIME_LIMITS_SECONDS.map((seconds) => [seconds, duration(seconds)] as const);
  const themes = Object.entries(THEMES).map(([name, label]) => [name, t(label)] as const);
  await showDialog({
    title: t('shell-settings'),
    content: () =>
      html`<div class="stack">
        ${menu(t('settings-theme'), themes, theme, (theme) => preferences.set({ theme }))}
        ${menu(t('settings-time-limit'), limits, timeLimitSeconds, (timeLimitSeconds) => preferences.set({ timeLimitSeconds }))}
        <p class="soft">${describeOffline(offline.state)}</p>
      </div>`,
  });
}
