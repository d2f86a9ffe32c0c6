export function linesOf(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** The lines of `text` that `other` lacks, counting repeats. Order and indentation do not matter. */
export function linesMissing(text: string, other: string): string[] {
  const counts = new Map<string, number>();
  for (const line of linesOf(other)) counts.set(line, (counts.get(line) ?? 0) + 1);
  return linesOf(text).filter((line) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, count - 1);
    return count <= 0;
  });
}

/** The length of `was` between the start and the end that it shares with `is`. */
function spanReplaced(was: string, is: string): number {
  const shortest = Math.min(was.length, is.length);
  let [start, end] = [0, 0];
  while (start < shortest && was[start] === is[start]) start++;
  while (start + end < shortest && was.at(-1 - end) === is.at(-1 - end)) end++;
  return was.length - start - end;
}

export interface TextLoss {
  readonly characters: number;
  /** Lines that were changed or removed. */
  readonly linesChanged: number;
  readonly linesRemoved: number;
}

/** Roughly what an edit destroyed, in linear time. Moving, indenting and typing more destroy nothing. */
export function textLoss(was: string, is: string): TextLoss {
  const [lost, gained] = [linesMissing(was, is), linesMissing(is, was)];
  const byLine = lost.reduce((sum, line, index) => sum + spanReplaced(line, gained[index] ?? ''), 0);
  return {
    characters: Math.min(byLine, spanReplaced(was, is)),
    linesChanged: lost.length,
    linesRemoved: Math.max(0, lost.length - gained.length),
  };
}
