/* eslint-disable @typescript-eslint/no-explicit-any */
// Finds the panes that exist so far; plain imports replace this once all of them do.
const parts = import.meta.glob([
  '../block-editor/block-editor.ts',
  '../text-editor/text-editor.ts',
  '../viewer/viewer.ts',
  '../run/{runner,timeline,controls}.ts',
  '../projects/{start,project-bar}.ts',
  '../export/export-dialog.ts',
  '../lessons/lesson-map.ts',
]);
export const load = async (name: string): Promise<any> => parts[`../${name}.ts`]?.();
export type Runner = { run(): void; stop(): void };
export type Projects = any;
