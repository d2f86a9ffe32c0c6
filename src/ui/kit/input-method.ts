/** Safari ends a composition just before the key that ended it, and marks that key by this code alone. */
const INPUT_METHOD_KEY_CODE = 229;

/**
 * While an input method offers candidates, Enter, Escape and the arrows are its own. This keeps them from
 * also closing a field or a dialog. The text editor is no plain field, and looks after itself.
 */
export function leaveKeysToInputMethods(): void {
  const listener = (event: KeyboardEvent) => {
    const inField = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
    if (!inField || !(event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE)) return;
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Enter') event.preventDefault();
  };
  addEventListener('keydown', listener, { capture: true });
}
