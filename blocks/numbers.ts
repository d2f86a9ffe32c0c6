/** The Madeup number that typed text stands for, or null. `2` and `2.0` stay apart, and `1,5` is `1.5`. */
export function numberText(typed: string): string | null {
  const text = typed
    .normalize('NFKC')
    .replace(/[\s°]/g, '')
    .replace(/[−–]/g, '-')
    .replace(/^\+/, '')
    .replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? text : null;
}

/** A number moved by steps of its last digit. It keeps its decimals, so an integer stays one and a real does too. */
export function stepNumber(text: string, steps: number): string {
  if (steps === 0 || /e/i.test(text)) return text;
  const decimals = text.includes('.') ? Math.min(Math.max(text.split('.')[1].length, 1), 15) : 0;
  return (Number(text) + steps / 10 ** decimals).toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}
