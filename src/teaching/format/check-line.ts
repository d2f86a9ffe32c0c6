import { message } from '../../messages/message.js';
import { splitAt, straighten } from '../checks/declaration/grammar.js';
import { checkDefinitions, definitionOf, type Check, type Rule } from '../checks/registry.js';
import { lessonLimits } from '../lesson.js';
import { escape, unescape, unescapeOutsideQuotes } from './escapes.js';
import { LessonFileError } from './lines.js';

/** One check as a teacher writes it: the rule, then perhaps a colon and a message. */
export function readCheck(text: string, line: number): Check {
  if (text.length > lessonLimits.checkCharacters)
    throw new LessonFileError(
      line,
      message('lesson-file-check-too-long', { most: lessonLimits.checkCharacters }),
    );
  const [first] = splitAt(':', text);
  const goal = unescape(text.slice(first.length + 1).trim());
  const spaced = unescapeOutsideQuotes(straighten(first)).replace(
    /("[^"]*")|\s+/g,
    (_, quote?: string) => quote ?? ' ',
  );
  const written = spaced.trim().replace(/\.$/, '');
  for (const { kind, grammar } of checkDefinitions) {
    const opening = grammar.opening.exec(written)?.[0];
    if (opening === undefined) continue;
    const fields = grammar.read(written.slice(opening.length).trim(), opening);
    if (!fields)
      throw new LessonFileError(
        line,
        message('lesson-file-bad-check', { text: written, example: grammar.example }),
      );
    return { rule: { kind, ...fields } as Rule, message: goal };
  }
  throw new LessonFileError(line, message('lesson-file-unknown-check', { text: written }));
}

/** Whether a line starts as a check does, even if the rest of it is wrong. */
export function opensCheck(text: string): boolean {
  return checkDefinitions.some(({ grammar }) => grammar.opening.test(text));
}

export function writeCheck({ rule, message: goal }: Check): string {
  const written = definitionOf(rule).grammar.write(rule);
  const said = escape(goal.replace(/\s+/g, ' ').trim());
  return said ? `${written}: ${said}` : written;
}
