import { html } from 'lit';
import { Plus, Settings } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import type { PlainMessageId } from '../../messages/message.js';
import { UserError } from '../../messages/user-error.js';
import { editorOf } from '../../projects/work.js';
import { button } from '../kit/button.js';
import { showDialog } from '../kit/dialog.js';
import { announce, notify } from '../kit/notices.js';
import type { Workbench } from '../state/workbench.js';
import { addRecipe, RECIPES, sourceOf, type Recipe } from './recipes.js';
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

const RECIPE_WORDS = {
  'recipe-hole': { advice: 'recipe-hole.advice', add: 'recipe-hole.add' },
  'recipe-roof': { advice: 'recipe-roof.advice', add: 'recipe-roof.add' },
  'recipe-wheel': { advice: 'recipe-wheel.advice', add: 'recipe-wheel.add' },
  'recipe-name': { advice: 'recipe-name.advice', add: 'recipe-name.add' },
} as const;

function dropIn(bench: Workbench, recipe: Recipe, closeHelp: () => void): void {
  try {
    const modelEdge = bench.running.state.scene?.bounds?.max[0] ?? null;
    const { source, written } = addRecipe(bench.work.source, recipe, modelEdge);
    closeHelp();
    bench.edit({ source }, 'app');
    bench.select(written, 'app');
    announce(t('recipe-added'));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    notify(formatMessage(error.reason, editorOf(bench.work)), { tone: 'warn' });
  }
}

const renderRecipe = (recipe: Recipe, add: () => void) =>
  html`<li>
    <h4>${t(recipe.title)}</h4>
    <p>${t(RECIPE_WORDS[recipe.title].advice)}</p>
    <mb-block-picture .source=${sourceOf(recipe)}></mb-block-picture>
    ${button(t(RECIPE_WORDS[recipe.title].add), add, { icon: Plus })}
  </li>`;

export async function openHelp(bench: Workbench): Promise<void> {
  void import('../block-editor/block-picture.js');
  await showDialog({
    title: t('shell-help'),
    size: 'wide',
    content: (close) =>
      html`<mb-help class="stack">
        <ol class="help-steps">
          ${INTRODUCTION.map(([title, text]) => html`<li><b>${t(title)}</b> ${t(text)}</li>`)}
        </ol>
        <h3>${t('help-recipes')}</h3>
        <ul class="help-recipes">
          ${RECIPES.map((recipe) => renderRecipe(recipe, () => dropIn(bench, recipe, close)))}
        </ul>
        <div class="row help-saving">
          <span>${t('help-saving')}</span>${button(t('shell-settings'), openSettings, { icon: Settings })}
        </div>
        <h3>${t('help-keys')}</h3>
        <p class="soft">${t('help-on-apple')}</p>
        <div class="help-keys">${SHORTCUT_GROUPS.map(renderGroup)}</div>
      </mb-help>`,
  });
}
