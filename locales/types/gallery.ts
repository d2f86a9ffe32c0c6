// Made from locales/en/gallery.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'gallery-title': undefined;
    'gallery-sections': undefined;
    'gallery-section-mine': undefined;
    'gallery-section-examples': undefined;
    'gallery-section-bin': undefined;
    'gallery-section-damaged': undefined;
    'gallery-search': undefined;
    'gallery-found': { count: number };
    'gallery-nothing-found': { words: Phrase };
    'gallery-try-these': undefined;
    'gallery-show-more': undefined;
    'gallery-examples-help': undefined;
    'gallery-newer': { count: number };
    'gallery-gone': undefined;
    'gallery-unreadable': undefined;
    'gallery-changed': { age: 'now' | 'recent' | 'old'; ago: Phrase; time: number };
    'gallery-binned': { age: 'now' | 'recent' | 'old'; ago: Phrase; time: number };
    'gallery-open-now': undefined;
    'gallery-has-sliders': undefined;
    'gallery-start-from-nothing': undefined;
    'gallery-more-for': { name: Phrase };
    'gallery-new-name': undefined;
    'gallery-moved-to-bin': { name: Phrase };
    'gallery-undo': undefined;
    'gallery-put-back': undefined;
    'gallery-was-put-back': { name: Phrase };
    'gallery-delete-forever': undefined;
    'gallery-confirm-delete': { name: Phrase };
    'gallery-empty-bin': undefined;
    'gallery-confirm-empty': { count: number };
    'gallery-bin-help': undefined;
    'gallery-bin-is-empty': undefined;
    'gallery-kept-here': undefined;
    'gallery-may-be-cleared': undefined;
    'gallery-before-home-screen': undefined;
    'gallery-on-home-screen': undefined;
    'damaged-help': undefined;
    'damaged-unnamed': undefined;
    'damaged-download': undefined;
    'damaged-recover': undefined;
    'damaged-confirm': undefined;
  }
}
