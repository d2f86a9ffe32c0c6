import { toolboxFor, type ToolboxChoice } from '../../toolbox/levels.js';
import type { Lesson } from './lesson.js';

const FENCED_CODE = /^ *(?:```|~~~).*\n([^]*?)^ *(?:```|~~~)/gm;

/** The lesson's toolbox, offering shapes as the lesson's own programs use them. */
export function toolboxOfLesson({ steps, toolbox }: Lesson): ToolboxChoice {
  const sources = steps.flatMap(({ prose, starter, solution }) => [
    ...[...prose.matchAll(FENCED_CODE)].map(([, code]) => code),
    starter ?? '',
    solution ?? '',
  ]);
  return toolboxFor(sources, toolbox);
}
