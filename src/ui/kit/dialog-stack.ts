/** From back to front. A dialog leaves at its `close` event, which comes a moment after it has closed. */
export const dialogStack = new Set<HTMLDialogElement>();

export function frontDialog(): HTMLDialogElement | undefined {
  return [...dialogStack].filter(({ open }) => open).at(-1);
}

export function closeDialogs(): void {
  for (const dialog of dialogStack) dialog.close();
}
