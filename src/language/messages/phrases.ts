/** `x`, `x and y`, `x, y and z`. */
export function listOf(words: readonly string[]): string {
  if (words.length > 8) return `${words.slice(0, 8).join(', ')} and more`;
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** `1 item`, `10,000 items`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;
}
