import { html } from 'lit';
import { Settings } from 'lucide';
import { t } from '../../messages/format.js';
import type { PlainMessageId } from '../../messages/message.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { openSettings } from './settings.js';
import './help.css';

interface ShortcutGroup {
  readonly title: PlainMessageId;
  readonly shortcuts: readonly (readonly [keys: string, action: PlainMessageId])[];
}

const INTRODUCTION = [
  ['help-walk', 'help-walk.text'],
  ['help-solidify', 'help-solidify.text'],
  ['help-print', 'help-print.text'],
] as const;

/** Any other key is shown by its character. */
const KEY_NAMES: Partial<Record<string, PlainMessageId>> = {
  Alt: 'help-key-alt',
  Ctrl: 'help-key-ctrl',
  Delete: 'help-key-delete',
  Enter: 'help-key-enter',
  Esc: 'help-key-escape',
  Shift: 'help-key-shift',
  Space: 'help-key-space',
  Tab: 'help-key-tab',
};

const SHORTCUT_GROUPS: readonly ShortcutGroup[] = [
  {
    title: 'help-everywhere',
    shortcuts: [
      ['Tab', 'shortcut-next-part'],
      ['← →', 'shortcut-change-tab'],
      ['Ctrl Z', 'shortcut-undo'],
      ['Ctrl Y', 'shortcut-redo'],
      ['Alt Enter', 'shortcut-run'],
      ['Ctrl .', 'shortcut-stop'],
      ['Esc', 'shortcut-close'],
      ['F1', 'shortcut-help'],
    ],
  },
  {
    title: 'shell-view-blocks',
    shortcuts: [
      ['T', 'shortcut-drawers'],
      ['W', 'shortcut-workspace'],
      ['← → ↑ ↓', 'shortcut-navigate'],
      ['Enter', 'shortcut-edit'],
      ['M', 'shortcut-move'],
      ['↑ ↓', 'shortcut-nudge'],
      ['Delete', 'shortcut-delete'],
      ['D', 'shortcut-duplicate'],
      ['Ctrl C V', 'shortcut-copy'],
      ['C', 'shortcut-tidy-blocks'],
      ['Ctrl Enter', 'shortcut-menu'],
      ['Ctrl J', 'shortcut-tooltip'],
    ],
  },
  {
    title: 'shell-view-text',
    shortcuts: [
      ['Ctrl Space', 'shortcut-complete'],
      ['Ctrl I', 'shortcut-explain'],
      ['Alt ↑ ↓', 'shortcut-scrub'],
      ['Ctrl F', 'shortcut-find'],
      ['Ctrl /', 'shortcut-comment'],
      ['Ctrl [ ]', 'shortcut-indent'],
      ['Shift Alt F', 'shortcut-tidy-text'],
      ['F8', 'shortcut-next-problem'],
      ['Shift F8', 'shortcut-fix'],
    ],
  },
  {
    title: 'shell-model',
    shortcuts: [
      ['← → ↑ ↓', 'shortcut-orbit'],
      ['+ −', 'shortcut-zoom'],
      ['F', 'shortcut-fit'],
      ['0 1 2 3', 'shortcut-look-from'],
      ['X', 'shortcut-see-through'],
      ['W', 'shortcut-wireframe'],
      ['R', 'shortcut-ride'],
      ['N', 'shortcut-next-piece'],
      ['V', 'shortcut-next-point'],
      ['Enter', 'shortcut-pick'],
      ['Esc', 'shortcut-clear'],
    ],
  },
];

function renderKey(key: string) {
  const name = KEY_NAMES[key];
  return name ? html`<kbd>${t(name)}</kbd>` : html`<kbd translate="no">${key}</kbd>`;
}

const renderGroup = ({ title, shortcuts }: ShortcutGroup) =>
  html`<section>
    <h4>${t(title)}</h4>
    <dl>
      ${shortcuts.map(
        ([keys, action]) =>
          html`<dt><span dir="ltr">${keys.split(' ').map(renderKey)}</span></dt>
            <dd>${t(action)}</dd>`,
      )}
    </dl>
  </section>`;

export async function openHelp(): Promise<void> {
  await showDialog({
    title: t('shell-help'),
    size: 'wide',
    content: () =>
      html`<mb-help class="stack">
        <ol class="help-steps">
          ${INTRODUCTION.map(([title, text]) => html`<li><b>${t(title)}</b> ${t(text)}</li>`)}
        </ol>
        <div class="row help-saving">
          <span>${t('help-saving')}</span>${button(t('shell-settings'), openSettings, { icon: Settings })}
        </div>
        <h3>${t('help-keys')}</h3>
        <p class="soft">${t('help-on-apple')}</p>
        <div class="help-keys">${SHORTCUT_GROUPS.map(renderGroup)}</div>
      </mb-help>`,
  });
}
