import { html, nothing } from 'lit';
import { blockNames, blocksNeeded, offeredBy } from '../../../toolbox/levels.js';
import type { Lesson } from '../../teaching/lesson.js';
import { button } from '../kit/button.js';
import { editorText as text } from '../strings/lesson-editor.js';
import type { Writing } from './draft.js';
import { linesField, numberField, optionsOf, selectField, textField, tickField } from './fields.js';
import { proseField } from './prose-field.js';

function toolboxFields({ toolbox, steps }: Lesson, change: (toolbox: Lesson['toolbox']) => unknown) {
  const offered = offeredBy(toolbox);
  const list = (names: Iterable<string>) => [...names].length > 0 && change([...new Set(names)]);
  const choose = (key: string) => (key === 'list' ? list(offered) : change(Number(key) as 1 | 2 | 3));
  const level = selectField(
    text.toolbox,
    Object.entries(text.levels),
    Array.isArray(toolbox) ? 'list' : String(toolbox),
    choose,
  );
  const tick = (name: string) => (ticked: boolean) =>
    list(ticked ? [...offered, name] : [...offered].filter((each) => each !== name));
  const needed = () => list(steps.flatMap(({ solution }) => blocksNeeded(solution ?? '')));
  const choices = () => [
    button(text.neededBlocks, needed, { disabled: !steps.some(({ solution }) => solution) }),
    html`<div class="block-choices" role="group" aria-label=${text.chosenBlocks}>
      ${blockNames.map((name) => tickField(name, offered.has(name), tick(name)))}
    </div>`,
  ];
  return [level, Array.isArray(toolbox) ? choices() : nothing];
}

export function aboutForm(writing: Writing) {
  const { draft } = writing;
  const { lesson } = draft;
  const set =
    <Key extends keyof Lesson>(key: Key) =>
    (value: Lesson[Key]) =>
      draft.change({ [key]: value });
  const minutes = { least: 1, most: 999, whole: true, clear: () => set('minutes')(null) };
  return [
    textField(text.lessonTitle, lesson.title, set('title')),
    textField(text.summary, lesson.summary, set('summary')),
    html`<div class="fields">
      ${textField(text.age, lesson.age, set('age'))}
      ${numberField(text.minutes, lesson.minutes, set('minutes'), minutes)}
      ${selectField(text.view, optionsOf(text.views), lesson.view, set('view'))}
    </div>`,
    toolboxFields(lesson, set('toolbox')),
    linesField(text.goals, lesson.goals.join('\n'), (typed) => set('goals')(typed.split('\n'))),
    proseField(writing, text.introduction, lesson.introduction, set('introduction'), 3),
    proseField(writing, text.notes, lesson.notes, set('notes'), 3),
  ];
}
