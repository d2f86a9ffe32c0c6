import { html, nothing } from 'lit';
import { Circle, CircleCheck } from 'lucide';
import { t } from '../../messages/format.js';
import type { View } from '../../projects/work.js';
import type { Verdict } from '../../teaching/judging/verdict.js';
import type { Check } from '../../teaching/lesson.js';
import { errorText } from '../../teaching/marking/marking.js';
import { goalOf } from '../../teaching/messages/checks.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import './checklist.css';
import './step.css';

/** Blocks have no line numbers: there the faulty block is marked. */
export function errorIn(view: View, error: NonNullable<Verdict['error']>): string {
  return view === 'blocks' ? error.message : errorText(error);
}

/** A step's goals, ticked as far as the verdict goes. When `explaining`, each says what is off. */
export function checklist(
  checks: readonly Check[],
  verdict: Verdict | null = null,
  explaining = false,
  view: View = 'text',
) {
  if (checks.length === 0) return nothing;
  const items = checks.map(({ rule, message }, index) => {
    const shortfall = verdict?.shortfalls[index];
    const met = shortfall === null;
    return html`<li class=${met ? 'met' : ''}>
      ${icon(met ? CircleCheck : Circle)}
      <div>
        <span class="visually-hidden">${met ? t('lesson-goal-met') : t('lesson-goal-unmet')}</span>
        ${message || goalOf(rule)}
        ${explaining && shortfall ? html`<p class="feedback">${shortfall.feedback}</p>` : nothing}
      </div>
    </li>`;
  });
  return html`<div class="checklist">
    <h3 class="eyebrow">${t('lesson-goals')}</h3>
    <ul>
      ${items}
    </ul>
    ${explaining && verdict?.error ? note('warn', errorIn(view, verdict.error)) : nothing}
  </div>`;
}
