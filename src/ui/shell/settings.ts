import { html } from 'lit';
import { showDialog } from '../kit/dialog.js';
import { preferences } from '../state/preferences.js';
import { settingsText, shellText } from '../strings/shell.js';
import { describeOffline, offline } from './offline.js';

const TIME_LIMITS_SECONDS = [10, 30, 60, 300];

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
  const limits = TIME_LIMITS_SECONDS.map((seconds) => [seconds, settingsText.seconds(seconds)] as const);
  await showDialog({
    title: shellText.settings,
    content: () =>
      html`<div class="stack">
        ${menu(settingsText.theme, Object.entries(settingsText.themes), theme, (theme) => preferences.set({ theme }))}
        ${menu(settingsText.timeLimit, limits, timeLimitSeconds, (timeLimitSeconds) => preferences.set({ timeLimitSeconds }))}
        <p class="soft">${describeOffline(offline.state)}</p>
      </div>`,
  });
}
