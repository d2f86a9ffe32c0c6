import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Check, CircleHelp, Eye, Minus, TriangleAlert, X } from 'lucide';
import type { Lesson } from '../../teaching/lesson.js';
import { checkedSteps, warningsOf, type MarkCell, type MarkRow } from '../../teaching/marking/marking.js';
import { markingText } from '../../teaching/messages/marking.js';
import { icon } from '../kit/icon.js';
import { markText as text } from '../strings/teacher.js';
import { removeButton } from './fields.js';
import { marking, type Entry } from './marking.js';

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
  const word = markingText.marks[mark];
  const face = html`${icon(markIcons[mark])}${word}`;
  if (!work) return html`<td><span class="mark ${mark}">${face}</span></td>`;
  return html`<td>
    <button
      class="mark ${mark}"
      aria-label=${text.openCell(row.name, step + 1, word)}
      title=${remarks.join('\n') || nothing}
      @click=${() => open(row, step)}
    >
      ${face}
    </button>
  </td>`;
}

function markCells(lesson: Lesson | null, row: MarkRow | undefined, open: Open) {
  if (!lesson || !row || row.problem) {
    const problem = row && html`<span class="mark error">${icon(TriangleAlert)}${row.problem}</span>`;
    return html`<td class="soft" colspan=${(lesson?.steps.length ?? 0) + 1}>${problem ?? text.waiting}</td>`;
  }
  const outOf = checkedSteps(lesson);
  return html`<td class="score">
      <meter aria-hidden="true" max=${outOf} value=${row.passed}></meter>${text.score(row.passed, outOf)}
    </td>
    ${row.cells.map((cell, step) => markCell(row, cell, step, open))}`;
}

/** Two pupils of one name, or one who handed in twice, are told apart by their files. */
function pupilRow(lesson: Lesson | null, entry: Entry, namesake: boolean, open: Open) {
  const { file, name, row, picture } = entry;
  const warnings = row ? warningsOf(row) : [];
  return html`<tr>
    <th scope="row">
      <div class="pupil" title=${file.name}>
        <span class="pupil-picture">${picture ? html`<img src=${picture} alt="" />` : nothing}</span>
        <span>
          <bdi>${name}</bdi>
          ${namesake ? html`<small class="soft"><bdi>${file.name}</bdi></small>` : nothing}
          ${warnings.map((warning) => html`<small class="pupil-warning">${warning}</small>`)}
        </span>
      </div>
    </th>
    ${markCells(lesson, row, open)}
    <td class="row-tools">${removeButton(text.remove(file.name), () => marking.remove(file))}</td>
  </tr>`;
}

export function marksTable(lesson: Lesson | null, entries: readonly Entry[], open: Open) {
  const steps = lesson?.steps ?? [];
  const marked = entries.flatMap(({ row }) => (row && !row.problem ? row : []));
  const hasNamesake = (entry: Entry) =>
    entries.some((other) => other !== entry && other.name.toLowerCase() === entry.name.toLowerCase());
  const totals = steps.map(({ checks }, step) => {
    const passed = marked.filter(({ cells }) => cells[step].mark === 'passed').length;
    return html`<td>${checks.length > 0 ? text.score(passed, marked.length) : nothing}</td>`;
  });
  return html`<div class="marks" tabindex="0" role="group" aria-label=${text.table}>
    <table>
      <thead>
        <tr>
          <th scope="col">${text.pupil}</th>
          <th scope="col">${text.progress}</th>
          ${steps.map(({ title }, index) => html`<th scope="col">${index + 1}. ${title}</th>`)}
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
          <th scope="row" colspan="2">${text.totals}</th>
          ${totals}
          <td></td>
        </tr>
      </tfoot>
    </table>
  </div>`;
}
