import { html } from 'lit';
import { Settings } from 'lucide';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { helpText, keyGroups } from '../strings/help.js';
import { shellText } from '../strings/shell.js';
import { openSettings } from './settings.js';
import './help.css';

const renderKeys = ({ title, keys }: (typeof keyGroups)[number]) =>
  html`<section>
    <h4>${title}</h4>
    <dl>
      ${keys.map(
        ([chord, does]) =>
          html`<dt>${chord.split(' ').map((key) => html`<kbd>${key}</kbd>`)}</dt>
            <dd>${does}</dd>`,
      )}
    </dl>
  </section>`;

export async function openHelp(): Promise<void> {
  await showDialog({
    title: shellText.help,
    size: 'wide',
    content: () =>
      html`<div class="stack">
        <ol class="help-steps">
          ${helpText.steps.map(([title, words]) => html`<li><b>${title}</b> ${words}</li>`)}
        </ol>
        <div class="row help-saving">
          <span>${helpText.saving}</span>${button(shellText.settings, openSettings, { icon: Settings })}
        </div>
        <h3>${helpText.keysTitle}</h3>
        <p class="soft">${helpText.onApple}</p>
        <div class="help-keys">${keyGroups.map(renderKeys)}</div>
      </div>`,
  });
}
