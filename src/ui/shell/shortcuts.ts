import { frontDialog } from '../kit/dialog-stack.js';

interface Commands {
  undo(): void;
  redo(): void;
  run(): void;
  stop(): void;
  help(): void;
}

function commandFor(event: KeyboardEvent): keyof Commands | undefined {
  if (event.key === 'F1') return 'help';
  if (event.key === 'Enter' && event.altKey) return 'run';
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard with no Latin letters, the physical key decides, as if the layout were QWERTY.
  const key = /^\P{ASCII}$/u.test(event.key) ? event.code.replace('Key', '') : event.key;
  switch (key.toLowerCase()) {
    case 'z':
      return event.shiftKey ? 'redo' : 'undo';
    case 'y':
      return 'redo';
    case '.':
      return 'stop';
    default:
      return undefined;
  }
}

/** A plain text field keeps the browser's own undo. */
function isTextField(target: EventTarget | undefined): boolean {
  return (
    target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type !== 'range')
  );
}

/** Listens before the editors do, so that there is one undo history whichever has the focus. */
export function listenForShortcuts(commands: Commands): void {
  const listener = (event: KeyboardEvent) => {
    const command = commandFor(event);
    if (!command || frontDialog()) return;
    if ((command === 'undo' || command === 'redo') && isTextField(event.composedPath()[0])) return;
    event.preventDefault();
    event.stopPropagation();
    commands[command]();
  };
  document.addEventListener('keydown', listener, { capture: true });
}
