import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Check, CircleHelp, Eye, Minus, TriangleAlert, X } from 'lucide';
import { bidiIsolate, formatMessage, t } from '../../messages/format.js';
import type { Lesson } from '../../teaching/lesson.js';
import { checkedSteps, warningsOf, type MarkCell, type MarkRow } from '../../teaching/marking/marking.js';
import { icon } from '../kit/icon.js';
import { removeButton } from './fields.js';
import { marking, type MarkingEntry } from './marking.js';

type Open = (row: MarkRow, step: number) => unknown;

const markIcons = {
  passed: Check,
  failed: X,
  error: TriangleAlert,
  free: Eye,
  absent: Minus,
  missing: CircleHelp,
};

function markCell(row: MarkRow, { mark, remarks, work }: MarkCell, step: number, open: Open) {
  const word = t('step-mark', { mark });
  const face = html`${icon(markIcons[mark])}${word}`;
  if (!work) return html`<td><span class="mark ${mark}">${face}</span></td>`;
  return html`<td>
    <button
      class="mark ${mark}"
      aria-label=${t('marks-open-cell', { name: row.name, step: step + 1, mark: word })}
      title=${remarks.map((remark) => formatMessage(remark)).join('\n') || nothing}
      @click=${() => open(row, step)}
    >
      ${face}
    </button>
  </td>`;
}

function markCells(lesson: Lesson | null, row: MarkRow | undefined, open: Open) {
  if (!lesson || !row || row.problem) {
    const why = row?.problem && formatMessage(row.problem);
    const problem = row && html`<span class="mark error">${icon(TriangleAlert)}${why}</span>`;
    return html`<td class="soft" colspan=${(lesson?.steps.length ?? 0) + 1}>
      ${problem ?? t('marks-waiting')}
    </td>`;
  }
  const outOf = checkedSteps(lesson);
  return html`<td class="score">
      <meter aria-hidden="true" max=${outOf} value=${row.passed}></meter
      >${t('marks-score', { passed: row.passed, count: outOf })}
    </td>
    ${row.cells.map((cell, step) => markCell(row, cell, step, open))}`;
}

/** Two pupils of one name, or one who handed in twice, are told apart by their files. */
function pupilRow(lesson: Lesson | null, entry: MarkingEntry, namesake: boolean, open: Open) {
  const { file, name, row, picture } = entry;
  const warnings = row ? warningsOf(row) : [];
  return html`<tr>
    <th scope="row">
      <div class="pupil" title=${bidiIsolate(file.name)}>
        <span class="pupil-picture">${picture ? html`<img src=${picture} alt="" />` : nothing}</span>
        <span>
          <bdi>${name}</bdi>
          ${namesake ? html`<small class="soft"><bdi dir="ltr">${file.name}</bdi></small>` : nothing}
          ${warnings.map((warning) => html`<small class="pupil-warning">${formatMessage(warning)}</small>`)}
        </span>
      </div>
    </th>
    ${markCells(lesson, row, open)}
    <td class="row-tools">
      ${removeButton(t('marks-remove', { file: file.name }), () => marking.remove(file))}
    </td>
  </tr>`;
}

export function marksTable(lesson: Lesson | null, entries: readonly MarkingEntry[], open: Open) {
  const steps = lesson?.steps ?? [];
  const marked = entries.flatMap(({ row }) => (row && !row.problem ? row : []));
  const hasNamesake = (entry: MarkingEntry) =>
    entries.some((other) => other !== entry && other.name.toLowerCase() === entry.name.toLowerCase());
  const totals = steps.map(({ checks }, step) => {
    const passed = marked.filter(({ cells }) => cells[step].mark === 'passed').length;
    return html`<td>${checks.length > 0 ? t('marks-score', { passed, count: marked.length }) : nothing}</td>`;
  });
  return html`<div class="marks" tabindex="0" role="group" aria-label=${t('marks-table')}>
    <table>
      <thead>
        <tr>
          <th scope="col">${t('marks-pupil')}</th>
          <th scope="col">${t('marks-progress')}</th>
          ${steps.map(({ title }, index) => html`<th scope="col">${t('teacher-numbered-step', { number: index + 1, title })}</th>`)}
          <td></td>
        </tr>
      </thead>
      <tbody>
        ${repeat(
          entries,
          ({ file }) => file,
          (entry) => pupilRow(lesson, entry, hasNamesake(entry), open),
        )}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colspan="2">${t('marks-totals')}</th>
          ${totals}
          <td></td>
        </tr>
      </tfoot>
    </table>
  </div>`;
}
