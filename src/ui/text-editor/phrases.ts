import { t } from '../../messages/format.js';

/** What CodeMirror shows or announces, by its own English. */
export const codeMirrorPhrases = (): Record<string, string> => ({
  Completions: t('codemirror-completions'),
  Find: t('codemirror-find-field'),
  Replace: t('codemirror-replace-field'),
  next: t('codemirror-next'),
  previous: t('codemirror-previous'),
  replace: t('codemirror-replace'),
  'replace all': t('codemirror-replace-all'),
  'match case': t('codemirror-match-case'),
  'by word': t('codemirror-by-word'),
  close: t('codemirror-close'),
  'current match': t('codemirror-current-match'),
  'on line': t('codemirror-on-line'),
  'replaced match on line $': t('codemirror-replaced-one'),
  'replaced $ matches': t('codemirror-replaced-all'),
  'Selection deleted': t('codemirror-selection-deleted'),
  'Control character': t('codemirror-control-character'),
  Diagnostics: t('codemirror-diagnostics'),
  'No diagnostics': t('codemirror-no-diagnostics'),
});
