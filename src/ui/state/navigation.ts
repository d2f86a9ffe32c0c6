import type { Message } from '../../messages/message.js';
import { Store } from '../../observable/store.js';
import type { LinkedFile } from '../../projects/linked-file.js';
import type { Lesson } from '../../teaching/lesson.js';

/** The screens that other code behaves differently in front of. */
export type ScreenName = 'gallery' | 'teacher-desk' | 'marking';
export type GallerySection = 'mine' | 'examples' | 'bin' | 'damaged';

export interface NavigationState {
  /** The last is in front. */
  readonly openScreens: readonly ScreenName[];
  readonly gallerySection: GallerySection;
  /** What the shell shows beside the editor. */
  readonly sidePanel: HTMLElement | null;
}

export const navigation = new Store<NavigationState>({
  openScreens: [],
  gallerySection: 'mine',
  sidePanel: null,
});

export const isOpen = (screen: ScreenName): boolean => navigation.state.openScreens.includes(screen);

/** Records that a screen is open, and gives the function that records its closing. */
export function markOpen(screen: ScreenName): () => void {
  navigation.set({ openScreens: [...navigation.state.openScreens, screen] });
  return () => {
    const { openScreens } = navigation.state;
    const index = openScreens.indexOf(screen);
    navigation.set({ openScreens: openScreens.filter((_, at) => at !== index) });
  };
}

/** Puts a panel beside the editor, and gives the function that takes it away unless another has replaced it. */
export function showSidePanel(panel: HTMLElement): () => void {
  navigation.set({ sidePanel: panel });
  return () => {
    if (navigation.state.sidePanel === panel) navigation.set({ sidePanel: null });
  };
}

/** The ways from one part of the interface to another. Each loads its code when it is first used. */
export interface Screens {
  openGallery(section?: GallerySection): Promise<void>;
  /** The one way in for picked or dropped files. */
  openFiles(files: readonly File[]): Promise<void>;
  downloadBackup(): Promise<void>;
  /** Takes a download out of a frame whose sandbox may have blocked it. */
  openInOwnTab(file: LinkedFile): Promise<void>;
  openExport(): Promise<void>;
  openLessonMap(): Promise<void>;
  openFirstLesson(): Promise<void>;
  openLesson(lesson: Lesson): Promise<void>;
  /** `fileName` is empty for a lesson that came in a link. */
  openLessonText(text: string, fileName: string): Promise<void>;
  returnToLessonEditor(draft: { id: string; lesson: Lesson }, stepId: string): Promise<void>;
  openTeacherDesk(): Promise<void>;
  openMarking(handIns: readonly { name: string; text: string; problem?: Message }[]): Promise<void>;
}

/** Set by the shell at start-up, so that a folder can open a screen without importing the folder that holds it. */
export let screens: Screens;

export function provideScreens(provided: Screens): void {
  screens = provided;
}
