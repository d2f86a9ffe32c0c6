const CLUTTER = /^(\.(?!\.?$)|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/;

/** Whether a file or folder of this name is one that a system or a program adds by itself. */
export const isClutter = (name: string) => CLUTTER.test(name);
