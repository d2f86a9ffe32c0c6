import { html, nothing } from 'lit';
import { Circle, CircleCheck } from 'lucide';
import { formatMessage, t } from '../../messages/format.js';
import type { Editor } from '../../messages/formatter.js';
import { goalOf, type Check } from '../../teaching/checks/registry.js';
import { withLine, type Verdict } from '../../teaching/judging/verdict.js';
import { icon } from '../kit/icon.js';
import { note } from '../kit/notices.js';
import './checklist.css';
import './step.css';

/** Words the error that stopped a check. Blocks have no line numbers, and the faulty block is marked instead. */
export function formatVerdictError(error: NonNullable<Verdict['error']>, editor: Editor): string {
  return formatMessage(editor === 'blocks' ? error.message : withLine(error), editor);
}

/** A step's goals, with those that the verdict passes ticked. When `explaining`, the others show their feedback. */
export function checklist(
  checks: readonly Check[],
  editor: Editor,
  verdict: Verdict | null = null,
  explaining = false,
) {
  if (checks.length === 0) return nothing;
  const items = checks.map((check, index) => {
    const feedback = verdict?.feedback[index];
    const met = feedback === null;
    return html`<li class=${met ? 'met' : ''}>
      ${icon(met ? CircleCheck : Circle)}
      <div>
        <span class="visually-hidden">${met ? t('lesson-goal-met') : t('lesson-goal-unmet')}</span>
        ${check.message ? html`<bdi>${check.message}</bdi>` : formatMessage(goalOf(check), editor)}
        ${explaining && feedback ? html`<p class="feedback">${formatMessage(feedback.message, editor)}</p>` : nothing}
      </div>
    </li>`;
  });
  return html`<div class="checklist">
    <h3 class="eyebrow">${t('lesson-goals')}</h3>
    <ul>
      ${items}
    </ul>
    ${explaining && verdict?.error ? note('warn', formatVerdictError(verdict.error, editor)) : nothing}
  </div>`;
}
