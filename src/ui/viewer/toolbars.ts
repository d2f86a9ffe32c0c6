import { html, type TemplateResult } from 'lit';
import { Eye, Scan, ZoomIn, ZoomOut } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from '../kit/button.js';
import { icon } from '../kit/icon.js';
import { toggleMenu } from '../kit/menu.js';
import { directions, type ViewDirection } from './framing.js';
import { choiceItems, type ViewChoice, type ViewChoices } from './view-choices.js';

export const ZOOM_STEP = 1.25;

/** What a button and its key both do. */
export interface ViewCommands {
  fit(from?: ViewDirection): void;
  zoom(factor: number): void;
  toggle(choice: ViewChoice): void;
}

const DIRECTION_LABELS = {
  corner: 'viewer-from-corner',
  front: 'viewer-from-front',
  top: 'viewer-from-top',
  side: 'viewer-from-side',
} as const;

function renderMenuButton(commands: ViewCommands, choices: ViewChoices): TemplateResult {
  const open = ({ currentTarget }: Event) => {
    const opener = currentTarget as HTMLElement;
    const items = choiceItems(choices, (choice) => commands.toggle(choice));
    // The viewer would cut off a menu that hung inside it.
    toggleMenu(opener, [items], opener.closest('mb-viewer')!.parentElement!);
  };
  return html`<button
    type="button"
    class="button quiet square viewer-menu ${Object.values(choices).includes(true) ? 'changed' : ''}"
    title=${t('viewer-menu')}
    aria-haspopup="menu"
    aria-expanded="false"
    @click=${open}
  >
    ${icon(Eye)}<span class="visually-hidden">${t('viewer-menu')}</span>
  </button>`;
}

export function renderToolbars(commands: ViewCommands, choices: ViewChoices): TemplateResult {
  const zoom = { iconOnly: true, look: 'quiet viewer-zoom' };
  return html`<div class="viewer-tools" data-covers-view role="group" aria-label=${t('viewer-tools')}>
      ${button(t('viewer-fit'), () => commands.fit(), { iconOnly: true, look: 'quiet', icon: Scan })}
      ${button(t('viewer-zoom-in'), () => commands.zoom(ZOOM_STEP), { ...zoom, icon: ZoomIn })}
      ${button(t('viewer-zoom-out'), () => commands.zoom(1 / ZOOM_STEP), { ...zoom, icon: ZoomOut })}
      ${renderMenuButton(commands, choices)}
    </div>
    <div class="viewer-directions" data-covers-view role="group" aria-label=${t('viewer-look-from')}>
      ${(Object.keys(directions) as ViewDirection[]).map((name) =>
        button(t(DIRECTION_LABELS[name]), () => commands.fit(name), { look: 'quiet' }),
      )}
    </div>`;
}
