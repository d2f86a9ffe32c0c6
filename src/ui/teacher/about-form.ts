import { html, nothing } from 'lit';
import { blockNames, blocksNeeded, offeredBy } from '../../../toolbox/levels.js';
import { t } from '../../messages/format.js';
import type { Lesson } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import type { FormContext } from './draft.js';
import { linesField, numberField, selectField, textField, tickField } from './fields.js';
import { proseField } from './prose-field.js';

const VIEWS = [
  ['blocks', 'lesson-editor-view.blocks'],
  ['text', 'lesson-editor-view.text'],
  ['split', 'lesson-editor-view.split'],
] as const;
const LEVELS = [
  ['1', 'block-editor-level.first'],
  ['2', 'block-editor-level.more'],
  ['3', 'block-editor-level.all'],
  ['list', 'lesson-editor-toolbox.list'],
] as const;

function toolboxFields({ toolbox, steps }: Lesson, change: (toolbox: Lesson['toolbox']) => unknown) {
  const offered = offeredBy(toolbox);
  const list = (names: Iterable<string>) => [...names].length > 0 && change([...new Set(names)]);
  const choose = (key: string) => (key === 'list' ? list(offered) : change(Number(key) as 1 | 2 | 3));
  const level = selectField(
    t('lesson-editor-toolbox'),
    LEVELS.map(([key, id]) => [key, t(id)] as const),
    Array.isArray(toolbox) ? 'list' : String(toolbox),
    choose,
  );
  const tick = (name: string) => (ticked: boolean) =>
    list(ticked ? [...offered, name] : [...offered].filter((each) => each !== name));
  const needed = () => list(steps.flatMap(({ solution }) => blocksNeeded(solution ?? '')));
  const choices = () => [
    button(t('lesson-editor-needed-blocks'), needed, { disabled: !steps.some(({ solution }) => solution) }),
    html`<div class="block-choices" role="group" aria-label=${t('lesson-editor-chosen-blocks')}>
      ${blockNames.map((name) => tickField(name, offered.has(name), tick(name)))}
    </div>`,
  ];
  return [level, Array.isArray(toolbox) ? choices() : nothing];
}

export function aboutForm(context: FormContext) {
  const { draft } = context;
  const { lesson } = draft;
  const set =
    <Key extends keyof Lesson>(key: Key) =>
    (value: Lesson[Key]) =>
      draft.change({ [key]: value });
  const views = VIEWS.map(([view, id]) => [view, t(id)] as const);
  const minutes = { least: 1, most: 999, whole: true, clear: () => set('minutes')(null) };
  return [
    textField(t('lesson-editor-lesson-title'), lesson.title, set('title')),
    textField(t('lesson-editor-summary'), lesson.summary, set('summary')),
    html`<div class="fields">
      ${textField(t('lesson-editor-age'), lesson.age, set('age'))}
      ${numberField(t('lesson-editor-minutes'), lesson.minutes, set('minutes'), minutes)}
      ${selectField(t('lesson-editor-view'), views, lesson.view, set('view'))}
    </div>`,
    toolboxFields(lesson, set('toolbox')),
    linesField(t('lesson-editor-goals'), lesson.goals.join('\n'), (typed) => set('goals')(typed.split('\n'))),
    proseField(context, t('lesson-editor-introduction'), lesson.introduction, set('introduction'), 3),
    proseField(context, t('lesson-editor-notes'), lesson.notes, set('notes'), 3),
  ];
}
