// Made from locales/en/lesson-editor.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'lesson-editor-title': undefined;
    'lesson-editor-new-lesson': undefined;
    'lesson-editor-new-step': { number: number };
    'lesson-editor-untitled': undefined;
    'lesson-editor-storage': { storage: 'saved' | 'saving' | 'notSaved' | 'deleted' | 'unchanged' };
    'lesson-editor-history': undefined;
    'lesson-editor-restored': undefined;
    'lesson-editor-copied': { title: Phrase };
    'lesson-editor-forked': undefined;
    'lesson-editor-try-it': undefined;
    'lesson-editor-contents': undefined;
    'lesson-editor-about': undefined;
    'lesson-editor-add-step': undefined;
    'lesson-editor-move-up': undefined;
    'lesson-editor-move-down': undefined;
    'lesson-editor-remove-step': undefined;
    'lesson-editor-removed': { title: Phrase };
    'lesson-editor-undo': undefined;
    'lesson-editor-preview': undefined;
    'lesson-editor-target': undefined;
    'lesson-editor-lesson-title': undefined;
    'lesson-editor-summary': undefined;
    'lesson-editor-age': undefined;
    'lesson-editor-minutes': undefined;
    'lesson-editor-goals': undefined;
    'lesson-editor-view': undefined;
    'lesson-editor-view.blocks': undefined;
    'lesson-editor-view.text': undefined;
    'lesson-editor-view.split': undefined;
    'lesson-editor-toolbox': undefined;
    'lesson-editor-toolbox.list': undefined;
    'lesson-editor-chosen-blocks': undefined;
    'lesson-editor-needed-blocks': undefined;
    'lesson-editor-introduction': undefined;
    'lesson-editor-notes': undefined;
    'lesson-editor-step-title': undefined;
    'lesson-editor-instructions': undefined;
    'lesson-editor-bold': undefined;
    'lesson-editor-bold-sample': undefined;
    'lesson-editor-add-snippet': undefined;
    'lesson-editor-add-picture': undefined;
    'lesson-editor-describe-picture': undefined;
    'lesson-editor-not-picture': undefined;
    'lesson-editor-picture-too-large': { megabytes: number };
    'lesson-editor-no-room-for-picture': undefined;
    'lesson-editor-starter': undefined;
    'lesson-editor-carry-over': undefined;
    'lesson-editor-solution': undefined;
    'lesson-editor-use-current': undefined;
    'lesson-editor-replaced': undefined;
    'lesson-editor-nothing-current': undefined;
    'lesson-editor-build': undefined;
    'lesson-editor-building': { part: 'starter' | 'solution'; step: Phrase };
    'lesson-editor-building-help': undefined;
    'lesson-editor-back': undefined;
    'lesson-editor-hints': undefined;
    'lesson-editor-add-hint': undefined;
    'lesson-editor-remove-hint': { number: number };
  }
}
