// Made from locales/en/text-editor.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'text-editor-name': undefined;
    'text-editor-placeholder': undefined;
    'text-editor-tools': undefined;
    'text-editor-tidy': undefined;
    'text-editor-find': undefined;
    'text-editor-comment': undefined;
    'text-editor-tidied': undefined;
    'text-editor-already-tidy': undefined;
    'text-editor-cannot-tidy': { line: number };
    'text-editor-too-long': { megabytes: number };
    'text-editor-no-number': undefined;
    'text-help-idle': undefined;
    'text-help-none': undefined;
    'text-help-example': undefined;
    'text-help-spoken': { usage: string; help: Phrase };
    'text-help-setting': { help: Phrase; initial: string };
    'text-help-variable': undefined;
    'text-help-parameter': undefined;
    'text-help-function': undefined;
    'text-help-library': undefined;
    'text-help-from-library': { library: Phrase };
    'codemirror-completions': undefined;
    'codemirror-find-field': undefined;
    'codemirror-replace-field': undefined;
    'codemirror-next': undefined;
    'codemirror-previous': undefined;
    'codemirror-replace': undefined;
    'codemirror-replace-all': undefined;
    'codemirror-match-case': undefined;
    'codemirror-by-word': undefined;
    'codemirror-close': undefined;
    'codemirror-current-match': undefined;
    'codemirror-on-line': undefined;
    'codemirror-replaced-one': undefined;
    'codemirror-replaced-all': undefined;
    'codemirror-selection-deleted': undefined;
    'codemirror-control-character': undefined;
    'codemirror-diagnostics': undefined;
    'codemirror-no-diagnostics': undefined;
  }
}
