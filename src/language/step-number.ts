/** Beyond this many digits, adding one step would not be exact. */
export const MOST_STEPPED_DIGITS = 15;

/** A number's text, moved by steps of its last digit. It keeps its decimals: `2` stays an integer, and `2.0` a real. */
export function stepNumber(text: string, steps: number): string {
  if (steps === 0 || /e/i.test(text)) return text;
  const fraction = text.split('.').at(1);
  const decimals = fraction === undefined ? 0 : Math.min(fraction.length || 1, MOST_STEPPED_DIGITS);
  const scale = 10 ** decimals;
  return ((Math.round(Number(text) * scale) + steps) / scale).toFixed(decimals);
}
