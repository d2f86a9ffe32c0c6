import type { Screens } from '../state/navigation.js';
import type { App } from './app.js';

/** Joins each way of opening a screen to its code, which the first screen does not load. */
export function lazyScreens(app: App): Screens {
  const { bench, projects } = app;
  const host = { bench, projects };
  return {
    openGallery: async (section) =>
      (await import('../projects/gallery/gallery.js')).openGallery(projects, section),
    openFiles: async (files) => (await import('../projects/files/open-files.js')).openFiles(projects, files),
    downloadBackup: async () => (await import('../projects/files/backups.js')).downloadBackup(),
    openInOwnTab: async (file) => (await import('../projects/file-link.js')).openInOwnTab(file),
    openExport: () => app.openExport(),
    openLessonMap: async () => (await import('../lessons/lesson-map.js')).openLessonMap(host),
    openFirstLesson: async () => (await import('../lessons/open-lesson.js')).openFirstLesson(host),
    openLesson: async (lesson) => (await import('../lessons/open-lesson.js')).openLesson(host, lesson),
    openLessonText: async (text, fileName) =>
      (await import('../lessons/open-lesson.js')).openLessonText(host, text, fileName),
    returnToLessonEditor: async (draft, stepId) =>
      (await import('../teacher/lesson-editor.js')).returnToEditor(host, draft, stepId),
    openTeacherDesk: async () => (await import('../teacher/teacher-desk.js')).openTeacherDesk(host),
    openMarking: async (handIns) => (await import('../teacher/marking-view.js')).openMarking(host, handIns),
  };
}
