import { defaultKeymap } from '@codemirror/commands';
import { indentOnInput } from '@codemirror/language';
import { forEachDiagnostic, lintGutter, nextDiagnostic } from '@codemirror/lint';
import { closeSearchPanel, findNext, findPrevious, openSearchPanel, search } from '@codemirror/search';
import { EditorState, type Extension, type Transaction } from '@codemirror/state';
import {
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from '@codemirror/view';
import { limits, SOURCE_MEGABYTES } from '../../language/limits.js';
import { t } from '../../messages/format.js';
import { notify } from '../kit/notices.js';
import type { Workbench } from '../state/workbench.js';
import './codemirror-patches.js';
import { completion } from './completion.js';
import { hoverHelp, libraries } from './help.js';
import { highlighting } from './highlighting.js';
import { pickedMarker, runningMarker } from './marks.js';
import { codeMirrorPhrases } from './phrases.js';
import { tidyUp } from './rewriting.js';
import { scrubbing } from './scrubbing.js';
import { madeupSyntax } from './syntax.js';

let dismissRefusal: (() => void) | undefined;

function withinLimit(change: Transaction): Transaction | [] {
  const { length } = change.newDoc;
  if (!change.docChanged || length <= limits.sourceLength) return change;
  if (length < change.startState.doc.length) return change;
  dismissRefusal?.();
  dismissRefusal = notify(t('text-editor-too-long', { megabytes: SOURCE_MEGABYTES }), {
    tone: 'warn',
  });
  return [];
}

function closeHelp(view: EditorView): boolean {
  const open = hasHoverTooltips(view.state);
  if (open) view.dispatch({ effects: closeHoverTooltips });
  return open;
}

function takeInput({ inputType, data }: InputEvent, view: EditorView, bench: Workbench): boolean {
  // Touch keyboards and the Edit menu undo without any key.
  if (inputType === 'historyUndo') bench.undo();
  else if (inputType === 'historyRedo') bench.redo();
  // Left to type over coloured text, Chrome copies the colour into a style attribute, which the policy forbids.
  else if (inputType === 'insertText' && data !== null && !view.state.selection.main.empty) {
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  } else return false;
  return true;
}

/** Presses the button of the problem on the caret's line. */
function fixAtCaret(view: EditorView): boolean {
  const line = view.state.doc.lineAt(view.state.selection.main.head);
  let press: (() => void) | undefined;
  forEachDiagnostic(view.state, ({ actions: [action] = [] }, from, to) => {
    if (action && from <= line.to && to >= line.from) press ??= () => action.apply(view, from, to);
  });
  press?.();
  return press !== undefined;
}

const SEARCH_TOO = 'editor search-panel';

// Tab is not bound, so that it always leads out of the editor.
const keys = keymap.of([
  { key: 'Shift-Alt-f', mac: 'Shift-Cmd-f', run: tidyUp },
  { key: 'F8', run: nextDiagnostic, shift: fixAtCaret },
  { key: 'Mod-f', run: openSearchPanel, scope: SEARCH_TOO },
  { key: 'F3', run: findNext, shift: findPrevious, scope: SEARCH_TOO },
  { key: 'Escape', run: closeHelp },
  { key: 'Escape', run: closeSearchPanel, scope: SEARCH_TOO },
  // Alt+Enter and Ctrl+Z are the shell's, and never arrive here.
  ...defaultKeymap,
]);

/** Everything that makes CodeMirror a Madeup editor. It has no history: the workbench keeps the only one. */
export function editorSetup(bench: Workbench): Extension {
  return [
    // With one separator, offsets in the editor are offsets in the source, whatever line endings that has.
    EditorState.lineSeparator.of('\n'),
    EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
    EditorState.transactionFilter.of(withinLimit),
    EditorState.phrases.of(codeMirrorPhrases()),
    EditorView.contentAttributes.of({ 'aria-label': t('text-editor-name'), tabindex: '0' }),
    EditorView.domEventHandlers({ beforeinput: (event, view) => takeInput(event, view, bench) }),
    EditorView.lineWrapping,
    libraries.of(() => bench.work.libraries),
    madeupSyntax,
    highlighting,
    pickedMarker.field,
    runningMarker.field,
    completion,
    hoverHelp,
    scrubbing(),
    indentOnInput(),
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    placeholder(t('text-editor-placeholder')),
    search({ top: true }),
    tooltips({ tooltipSpace: (view) => view.dom.getBoundingClientRect() }),
    keys,
  ];
}
