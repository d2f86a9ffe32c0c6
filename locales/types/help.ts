// Made from locales/en/help.ftl by `npm run messages`.
export {};

declare module '../../src/messages/message.js' {
  interface MessageTypes {
    'help-walk': undefined;
    'help-walk.text': undefined;
    'help-solidify': undefined;
    'help-solidify.text': undefined;
    'help-print': undefined;
    'help-print.text': undefined;
    'help-saving': undefined;
    'help-keys': undefined;
    'help-on-apple': undefined;
    'help-everywhere': undefined;
    'help-key-alt': undefined;
    'help-key-ctrl': undefined;
    'help-key-delete': undefined;
    'help-key-enter': undefined;
    'help-key-escape': undefined;
    'help-key-shift': undefined;
    'help-key-space': undefined;
    'help-key-tab': undefined;
    'shortcut-next-part': undefined;
    'shortcut-change-tab': undefined;
    'shortcut-undo': undefined;
    'shortcut-redo': undefined;
    'shortcut-run': undefined;
    'shortcut-stop': undefined;
    'shortcut-close': undefined;
    'shortcut-help': undefined;
    'shortcut-drawers': undefined;
    'shortcut-workspace': undefined;
    'shortcut-navigate': undefined;
    'shortcut-edit': undefined;
    'shortcut-move': undefined;
    'shortcut-nudge': undefined;
    'shortcut-delete': undefined;
    'shortcut-duplicate': undefined;
    'shortcut-copy': undefined;
    'shortcut-tidy-blocks': undefined;
    'shortcut-menu': undefined;
    'shortcut-tooltip': undefined;
    'shortcut-complete': undefined;
    'shortcut-explain': undefined;
    'shortcut-scrub': undefined;
    'shortcut-find': undefined;
    'shortcut-comment': undefined;
    'shortcut-indent': undefined;
    'shortcut-tidy-text': undefined;
    'shortcut-next-problem': undefined;
    'shortcut-fix': undefined;
    'shortcut-orbit': undefined;
    'shortcut-zoom': undefined;
    'shortcut-fit': undefined;
    'shortcut-look-from': undefined;
    'shortcut-see-through': undefined;
    'shortcut-wireframe': undefined;
    'shortcut-ride': undefined;
    'shortcut-next-piece': undefined;
    'shortcut-next-point': undefined;
    'shortcut-pick': undefined;
    'shortcut-clear': undefined;
  }
}
