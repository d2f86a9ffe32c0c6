import type { ToolboxChoice } from '../../../toolbox/levels.js';
import type { Motion } from '../../engine/replay.js';
import type { RunResult, Scene } from '../../engine/result.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { Span } from '../../language/source.js';
import { Store } from '../../observable/store.js';
import type { Version } from '../../projects/storage/history.js';
import type { ReadResult } from '../../projects/storage/read-result.js';
import { newWork, type Work } from '../../projects/work.js';
import { UndoStack, type UndoStep } from './undo-stack.js';

/** Who made a change, so that an editor can pass over the echo of its own. */
export type Origin = 'blocks' | 'text' | 'viewer' | 'history' | 'open' | 'app';

/** The stored versions of some work, which outlast a reload as the undo steps do not. */
export interface StoredHistory<Content = Work> {
  read(): Promise<ReadResult<Version<Content>>>;
  /** Adds the work as it is now. */
  keepVersion(): void;
}

/** Whatever the open work belongs to: a project, a lesson step, a teacher's draft. */
export interface SaveTarget {
  /** Called at once on every change. Settles when the work is safe, and reports its own failures. */
  save(work: Work): Promise<void>;
  /** Called when other work takes the bench. */
  release?(): void;
  readonly history?: StoredHistory;
}

export type { ToolboxChoice };

export interface Editing {
  readonly work: Work;
  readonly origin: Origin;
  /** Null until something has loaded; nothing is saved or run before then. */
  readonly saveTarget: SaveTarget | null;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

export interface Selection {
  readonly span: Span | null;
  readonly origin: Origin;
}

export interface Running {
  readonly phase: 'idle' | 'running' | 'uniting' | 'stopped';
  /** From 0 to 1 while uniting, when it is known. */
  readonly progress: number | null;
  /** The newest finished run, and the text that its spans point into. */
  readonly result: RunResult | null;
  readonly resultSource: string;
  /** What the viewer shows, and its united form once that is ready. */
  readonly scene: Scene | null;
  readonly model: UnitedModel | null;
  /** The scene is the last good one and no longer the program's: it is drawn dimmed. */
  readonly stale: boolean;
}

/** Extra geometry that a lesson lays over the model. */
export interface Overlay {
  readonly role: 'ghost' | 'missing' | 'extra';
  readonly meshes: readonly PartMesh[];
  /** Polylines, as x, y, z for each vertex. */
  readonly paths?: readonly Float32Array[];
}

/** The places that the print check points at, in the coordinates of the model as it is drawn. */
export interface PrintMarks {
  /** Nine numbers for each triangle. */
  readonly patches: readonly Float32Array[];
  /** x, y and z for each place that is too small to be noticed by its paint. */
  readonly pins: Float32Array;
}

export interface Showing {
  /** While stepping: the moment to draw in place of the finished scene, and the statement to light up. */
  readonly moment: {
    readonly scene: Scene;
    readonly motion: Motion;
    readonly span: Span | null;
    readonly output: readonly string[];
  } | null;
  /** The model on its side for printing, or only partly printed: drawn in place of the finished scene. */
  readonly printView: { readonly scene: Scene; readonly source: string } | null;
  readonly printMarks: PrintMarks | null;
  /** A lesson's model is not finished yet, so the print check keeps quiet unless it is asked. */
  readonly halfMade: boolean;
  readonly overlays: readonly Overlay[];
  readonly hiddenParts: ReadonlySet<string>;
  readonly openEdges: boolean;
  /** A lesson's toolbox; null leaves the level to the child. */
  readonly toolbox: ToolboxChoice | null;
  /** The codes of hints that would lead a child away from the step they are on. */
  readonly mutedHints: readonly string[];
}

const plainShowing: Showing = {
  moment: null,
  printView: null,
  printMarks: null,
  halfMade: false,
  overlays: [],
  hiddenParts: new Set(),
  openEdges: false,
  toolbox: null,
  mutedHints: [],
};

/** The open work and everything the panes share about it. Panes talk to this, never to each other. */
export class Workbench {
  readonly editing = new Store<Editing>({
    work: newWork(),
    origin: 'open',
    saveTarget: null,
    canUndo: false,
    canRedo: false,
  });
  readonly selection = new Store<Selection>({ span: null, origin: 'open' });
  readonly running = new Store<Running>({
    phase: 'idle',
    progress: null,
    result: null,
    resultSource: '',
    scene: null,
    model: null,
    stale: false,
  });
  readonly showing = new Store(plainShowing);

  /** Settles when the newest change has been saved. A run waits for it. */
  saved: Promise<void> = Promise.resolve();
  /** Counts the works opened. One save target may open several, such as a lesson's steps. */
  openings = 0;
  #undoStack = new UndoStack();
  #provisional: UndoStep | null = null;

  get work(): Work {
    return this.editing.state.work;
  }

  /** What Undo would return to. */
  get undoStep(): UndoStep | undefined {
    return this.#undoStack.last;
  }

  /** Puts other work on the bench, with a fresh undo stack. Opening saves nothing. */
  open(work: Work, saveTarget: SaveTarget, toolbox: ToolboxChoice | null = null): void {
    const leaving = this.editing.state.saveTarget;
    if (leaving !== saveTarget) leaving?.release?.();
    this.#undoStack = new UndoStack();
    this.#provisional = null;
    this.openings++;
    this.selection.set({ span: null, origin: 'open' });
    this.showing.set({ ...plainShowing, toolbox });
    this.editing.set({ work, saveTarget, origin: 'open', canUndo: false, canRedo: false });
  }

  /** An edit that can be undone. Edits in a row that name the same `group` are one step. */
  edit(change: Partial<UndoStep>, origin: Origin, group?: string): void {
    if (!this.#differs(change)) return;
    this.#undoStack.record(this.#present(), group);
    this.amend(change, origin);
  }

  /** A change that is saved but is no step of its own: a view, a slider, a layout that follows the text. */
  amend(change: Partial<Work>, origin: Origin = 'app'): void {
    if (!this.#differs(change)) return;
    const work = { ...this.work, ...change };
    if ('source' in change) this.#provisional = null;
    this.#save(work);
    this.editing.set({ work, origin, canUndo: this.#undoStack.canUndo, canRedo: this.#undoStack.canRedo });
  }

  /**
   * Saves what an edit that is still being typed would give, without showing or running it, so that a reload
   * finds it. The next edit takes its place, and null takes it back.
   */
  saveProvisional(provisional: UndoStep | null): void {
    if (!provisional && !this.#provisional) return;
    this.#provisional = provisional;
    this.#save(this.work);
  }

  /** Returns to an earlier version. The present one is kept first, so this can be reversed even after a reload. */
  goBackTo({ source, layout, sliders, seed, libraries }: Work): void {
    this.editing.state.saveTarget?.history?.keepVersion();
    this.edit({ source, layout }, 'history');
    this.amend({ sliders, seed, libraries: { ...libraries, ...this.work.libraries } }, 'history');
  }

  /** Takes back a group of edits that is still under way, as if it had never begun. */
  retract(group: string): void {
    this.#restore(this.#undoStack.retract(group));
  }

  undo(): void {
    this.#restore(this.#undoStack.undo(this.#present()));
  }

  redo(): void {
    this.#restore(this.#undoStack.redo(this.#present()));
  }

  select(span: Span | null, origin: Origin): void {
    this.selection.set({ span, origin });
  }

  #save(work: Work): void {
    this.saved = this.editing.state.saveTarget?.save({ ...work, ...this.#provisional }) ?? this.saved;
  }

  #restore(step: UndoStep | undefined): void {
    if (step) this.amend(step, 'history');
    this.editing.set({ canUndo: this.#undoStack.canUndo, canRedo: this.#undoStack.canRedo });
  }

  #present(): UndoStep {
    return { source: this.work.source, layout: this.work.layout };
  }

  #differs(change: Partial<Work>): boolean {
    return (Object.keys(change) as (keyof Work)[]).some((key) => change[key] !== this.work[key]);
  }
}
