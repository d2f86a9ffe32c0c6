import { html, nothing, render, type TemplateResult } from 'lit';
import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide';
import { t } from '../../messages/format.js';
import { button } from './button.js';
import { frontDialog } from './dialog-stack.js';
import { icon } from './icon.js';

const toneIcons = { info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };
export type Tone = keyof typeof toneIcons;

const BRIEF_MILLISECONDS = 7000;

/** A message in the flow of a page. Its icon gives the tone to those who cannot see the colour. */
export function note(tone: Tone, content: unknown): TemplateResult {
  return html`<div class="note ${tone}">
    ${icon(toneIcons[tone])}
    <div>${content}</div>
  </div>`;
}

export interface NoticeOptions {
  readonly tone?: Tone;
  /** Warnings and faults always stay until they are dismissed; the others leave by themselves unless this is set. */
  readonly stays?: boolean;
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

function region(className: string): HTMLElement {
  // A modal dialog makes the rest of the page inert, so a message has to stand inside it.
  const host = frontDialog() ?? document.body;
  const existing = host.querySelector<HTMLElement>(`:scope > [class="${className}"]`);
  if (existing) return existing;
  const made = host.appendChild(Object.assign(document.createElement('div'), { className }));
  made.setAttribute('aria-live', 'polite');
  host.addEventListener('close', () => className === 'notices' && region(className).append(...made.children));
  return made;
}

/** Shows a message over the page, and gives the function that takes it away. */
export function notify(message: string, { tone = 'info', stays, action }: NoticeOptions = {}): () => void {
  const notice = document.createElement('div');
  const dismiss = () => notice.remove();
  const act = () => {
    dismiss();
    action?.run();
  };
  notice.className = `note ${tone}`;
  if (tone === 'warn' || tone === 'bad') notice.setAttribute('role', 'alert');
  else if (!stays) setTimeout(dismiss, BRIEF_MILLISECONDS);
  render(
    html`${icon(toneIcons[tone])}<span class="notice-text">${message}</span>
      ${action ? button(action.label, act) : nothing}
      ${button(t('notice-dismiss'), dismiss, { icon: X, iconOnly: true, look: 'quiet' })}`,
    notice,
  );
  region('notices').append(notice);
  return dismiss;
}

/** Says something to a screen reader only. */
export function announce(message: string): void {
  const speaker = region('announcer visually-hidden');
  // A live region speaks only of changes made after it is in the page.
  setTimeout(() => (speaker.textContent = message), 50);
}
