import { html, nothing } from 'lit';
import { Circle, CircleCheck } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import { editorOf, type View } from '../../projects/work.js';
import { goalOf, type Check } from '../../teaching/checks/registry.js';
import { withLine, type Verdict } from '../../teaching/judging/verdict.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import './checklist.css';
import './step.css';

/** Blocks have no line numbers: there the faulty block is marked. */
export function errorIn(view: View, error: NonNullable<Verdict['error']>): string {
  return formatMessage(view === 'blocks' ? error.message : withLine(error), editorOf({ view }));
}

/** A step's goals, ticked as far as the verdict goes. When `explaining`, each says what is off. */
export function checklist(
  checks: readonly Check[],
  verdict: Verdict | null = null,
  explaining = false,
  view: View = 'text',
) {
  if (checks.length === 0) return nothing;
  const editor = editorOf({ view });
  const items = checks.map((check, index) => {
    const feedback = verdict?.feedback[index];
    const met = feedback === null;
    return html`<li class=${met ? 'met' : ''}>
      ${icon(met ? CircleCheck : Circle)}
      <div>
        <span class="visually-hidden">${met ? t('lesson-goal-met') : t('lesson-goal-unmet')}</span>
        ${formatMessage(goalOf(check), editor)}
        ${explaining && feedback ? html`<p class="feedback">${formatMessage(feedback.message, editor)}</p>` : nothing}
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
