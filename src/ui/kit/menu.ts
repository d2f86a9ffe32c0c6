import { html, nothing, render } from 'lit';
import { Square, SquareCheckBig, type IconNode } from 'lucide';
import { icon } from './icon.js';
import './menu.css';

export interface MenuItem {
  readonly label: string;
  readonly icon: IconNode;
  /** Given for something that is turned on and off. */
  readonly checked?: boolean;
  readonly run: () => unknown;
}

const MARGIN = 8;

/** Lines the menu up with the edge of its button where reading starts, and keeps it in the window. */
function place(menu: HTMLElement, opener: HTMLElement): void {
  const { left, right, bottom } = opener.getBoundingClientRect();
  const within = (wanted: number, room: number) => `${Math.max(MARGIN, Math.min(wanted, room - MARGIN))}px`;
  const start = getComputedStyle(menu).direction === 'rtl' ? innerWidth - right : left;
  menu.style.insetInlineStart = within(start, innerWidth - menu.offsetWidth);
  menu.style.insetBlockStart = within(bottom + 4, innerHeight - menu.offsetHeight);
}

function moveFocus(menu: HTMLElement, key: string): boolean {
  const items = [...menu.querySelectorAll('button')];
  const at = items.indexOf(document.activeElement as HTMLButtonElement);
  const places: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 };
  if (!Object.hasOwn(places, key)) return false;
  items.at(places[key] % items.length)?.focus();
  return true;
}

let closeOpenMenu: (() => void) | undefined;

/** Shows a menu under its button, or hides it if it is showing. Each group is set apart by a line. */
export function toggleMenu(
  opener: HTMLElement,
  groups: readonly (readonly MenuItem[])[],
  holder = opener.closest('dialog') ?? opener.parentElement!,
): void {
  const wasOpen = opener.ariaExpanded === 'true';
  closeOpenMenu?.();
  if (wasOpen) return;

  const menu = Object.assign(document.createElement('div'), { className: 'menu' });
  const listening = new AbortController();
  const close = (closeOpenMenu = () => {
    closeOpenMenu = undefined;
    listening.abort();
    if (menu.contains(document.activeElement)) opener.focus();
    opener.setAttribute('aria-expanded', 'false');
    menu.remove();
  });
  const item = ({ label, icon: shape, checked, run }: MenuItem) =>
    html`<button
      type="button"
      role=${checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${checked ?? nothing}
      class="button quiet"
      @click=${() => (close(), run())}
    >
      ${icon(shape)}${label}${checked === undefined ? nothing : icon(checked ? SquareCheckBig : Square)}
    </button>`;
  const filled = groups.filter((group) => group.length > 0);
  render(
    filled.map((group) => html`<div role="group">${group.map(item)}</div>`),
    menu,
  );
  menu.setAttribute('role', 'menu');
  menu.setAttribute('aria-label', opener.title);
  holder.append(menu);
  opener.setAttribute('aria-expanded', 'true');
  place(menu, opener);
  menu.querySelector('button')?.focus();

  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' || event.key === 'Tab') close();
    if (event.key === 'Escape' || moveFocus(menu, event.key)) event.preventDefault();
  };
  const onPress = ({ target }: Event) =>
    [menu, opener].some((own) => own.contains(target as Node)) || close();
  const options = { capture: true, signal: listening.signal };
  addEventListener('keydown', onKey, options);
  addEventListener('pointerdown', onPress, options);
  addEventListener('wheel', onPress, options);
  addEventListener('resize', () => place(menu, opener), options);
}
