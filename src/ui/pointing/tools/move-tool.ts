import { repeat } from 'lit/directives/repeat.js';
import { distance, dot } from '../../../geometry/math/vector.js';
import { parse } from '../../../interpreter/parse.js';
import { t } from '../../../messages/format.js';
import type { Work } from '../../../projects/work.js';
import { sameProgram } from '../../run/program.js';
import { carrySpan } from '../../text-editor/difference.js';
import { sitesWithin } from '../../viewer/sites.js';
import { standsAtCursor, statementAt } from '../code/moving-shapes.js';
import { subjectOf, type Chosen, type Subject } from '../code/subject.js';
import { Gesture } from './gesture.js';
import { isComputed, renderHandle, screenDirection, type HandleEvents } from './handle-view.js';
import { amountsAt, handlesOf, type DragHandle } from './handles.js';
import { describePoint, lineMark } from './marks.js';
import { awaitPresent, followPicture, obstacleLine, refusalFor } from './present.js';
import { ARROW_KEYS, type Tool, type ToolContext, type ToolView } from './tool.js';

const STEPS_WITH_SHIFT = 10;

/** Gives the selected shape its arrows, or the selected path its dots, and follows their dragging. */
export class MoveTool implements Tool {
  readonly #context: ToolContext;
  /** Whether the child asked for the tool. Otherwise it keeps quiet unless there is something to drag. */
  readonly #asked: boolean;
  #found: { readonly subject: Subject; readonly work: Work } | undefined;
  #searches = 0;
  /** It is kept after it ends, so that its handle stays where it was left until the subject is found again. */
  #gesture: Gesture | undefined;
  #active: { readonly pointer?: number; readonly grabbedAt?: readonly number[] } | undefined;
  /** It stands until the selection or the program changes. */
  #refusal: { readonly line: string; readonly selection: unknown; readonly work: Work } | undefined;

  constructor(context: ToolContext, asked: boolean) {
    this.#context = context;
    this.#asked = asked;
    const { bench, signal } = context;
    const refresh = () => void this.#find();
    followPicture(context, refresh);
    signal.addEventListener('abort', bench.selection.subscribe(refresh));
    signal.addEventListener('abort', () => this.#events.release());
    refresh();
  }

  /** M takes the focus from the view to the first handle. */
  key({ key }: KeyboardEvent): boolean {
    const handle = this.#context.stage.element.parentElement!.querySelector<HTMLElement>('.handle');
    if (key.toLowerCase() !== 'm' || !handle) return false;
    handle.focus();
    return true;
  }

  #isWanted(): boolean {
    const { bench } = this.#context;
    const { span, origin } = bench.selection.state;
    if (!span || obstacleLine(this.#context)) return false;
    if (this.#asked || origin === 'viewer') return true;
    if (origin !== 'blocks') return false;
    const tree = parse(bench.work.source);
    const statement = statementAt(tree, span);
    return statement !== undefined && standsAtCursor(tree, statement);
  }

  #chosen(): Chosen | undefined {
    const { picker, displayed } = this.#context.stage;
    const { selected: span, picked } = picker;
    if (!span) return undefined;
    if (picked) return { span, sites: [picked.site], point: picked.point };
    const flags = sitesWithin(displayed.scene?.sites ?? [], span);
    return { span, sites: [...flags.keys()].filter((site) => flags[site]) };
  }

  async #find(): Promise<void> {
    const { bench, update } = this.#context;
    if (this.#active && this.#gesture?.source !== bench.work.source) this.#finish();
    if (this.#active || this.#stands()) return;
    const search = ++this.#searches;
    let subject: Subject | undefined;
    update();
    try {
      if (this.#isWanted()) {
        const { tree, survey } = await awaitPresent(this.#context);
        const chosen = search === this.#searches ? this.#chosen() : undefined;
        subject = chosen && subjectOf(tree, survey, chosen);
        if (chosen && !subject && this.#asked) this.#refuse(t('pointing-immovable'));
      }
    } catch (error) {
      const line = refusalFor(error, this.#context);
      if (this.#asked && search === this.#searches) this.#refuse(line);
    }
    if (search !== this.#searches || this.#active) return;
    this.#found = subject && { subject, work: bench.work };
    this.#gesture = undefined;
    update();
  }

  #refuse(line: string): void {
    const { bench, update } = this.#context;
    this.#refusal = { line, selection: bench.selection.state.span, work: bench.work };
    update();
  }

  /** Whether the last refusal is still the news. */
  #stands(): boolean {
    const { bench } = this.#context;
    const refusal = this.#refusal;
    return refusal?.selection === bench.selection.state.span && sameProgram(refusal.work, bench.work);
  }

  /** Whether a handle's edits still suit the text: nothing has changed it, or only gestures on the same movable. */
  #isReady({ movable }: DragHandle): boolean {
    const { work } = this.#context.bench;
    const [found, gesture] = [this.#found, this.#gesture];
    const source = gesture?.handle.movable === movable ? gesture.source : found?.work.source;
    return !!found && source !== undefined && sameProgram({ ...found.work, source }, work);
  }

  /** A computed number cannot be dragged, so it is selected instead. */
  #start(handle: DragHandle): Gesture | undefined {
    if (!this.#isReady(handle)) return undefined;
    if (isComputed(handle)) {
      const { bench } = this.#context;
      const { computed, repeated } = handle.movable;
      const { start, end } = computed[handle.axes[0]]!;
      const span = carrySpan({ start, end }, this.#found!.work.source, bench.work.source);
      this.#searches++;
      this.#refusal = {
        line: t(repeated ? 'pointing-repeated' : 'pointing-computed'),
        selection: span,
        work: bench.work,
      };
      bench.select(span, 'viewer');
      this.#context.update();
      return undefined;
    }
    this.#context.stage.holdSteady(true);
    const previous = this.#gesture?.handle.movable === handle.movable ? this.#gesture : undefined;
    return (this.#gesture = new Gesture(this.#context, handle, previous));
  }

  #finish(): void {
    this.#active = undefined;
    this.#context.stage.holdSteady(false);
  }

  #amountsUnder({ clientX, clientY }: PointerEvent, handle: DragHandle): number[] | null {
    const { stage } = this.#context;
    const { left, top } = stage.element.getBoundingClientRect();
    return amountsAt(handle, stage.rayAt({ x: clientX - left, y: clientY - top }), stage.direction);
  }

  /** An arrow counts up with Up and Right. A dot goes the way that the key points. */
  #stepsFor({ movable, axes }: DragHandle, key: { x: number; y: number }): number[] {
    if (this.#found?.subject.kind === 'shape') return [key.x - key.y];
    const agreements = axes.map((axis) => {
      const { x, y } = screenDirection(this.#context.stage, movable.origin, movable.axes[axis]);
      return { along: dot([x, y, 0], [key.x, key.y, 0]), level: Math.abs(x) };
    });
    const levelFirst = agreements.length < 2 || agreements[0].level >= agreements[1].level;
    const chosen = agreements.length < 2 || levelFirst === (key.x !== 0) ? 0 : 1;
    return agreements.map(({ along }, k) => (k === chosen ? Math.sign(along) : 0));
  }

  /** A program that has taken the name `jump` cannot be given one. */
  #attempt(move: () => void): void {
    try {
      move();
    } catch (error) {
      this.#finish();
      this.#refuse(refusalFor(error, this.#context));
    }
    this.#context.update();
  }

  readonly #events: HandleEvents = {
    press: (event, handle) => {
      if (event.button !== 0 || !event.isPrimary) return;
      const element = event.currentTarget as HTMLElement;
      // The focus must move now: a later blur of another handle would end this drag.
      event.preventDefault();
      element.focus({ preventScroll: true, focusVisible: false });
      this.#events.release();
      const grabbedAt = this.#amountsUnder(event, handle);
      if (!grabbedAt || !this.#start(handle)) return;
      this.#active = { pointer: event.pointerId, grabbedAt };
      element.setPointerCapture(event.pointerId);
    },
    drag: (event) => {
      const [gesture, active] = [this.#gesture, this.#active];
      const amounts =
        gesture && active?.pointer === event.pointerId && this.#amountsUnder(event, gesture.handle);
      if (amounts)
        this.#attempt(() => gesture.moveTo(amounts.map((amount, k) => amount - active.grabbedAt![k])));
    },
    key: (event, handle) => {
      const arrow = ARROW_KEYS.get(event.key);
      const cancels = event.key === 'Escape' && this.#active;
      if (cancels) this.#events.cancel();
      else if (event.key === 'Escape') this.#context.stage.element.focus({ preventScroll: true });
      else if (event.key === 'Enter') this.#events.release();
      else if (!arrow || this.#active?.pointer !== undefined) return;
      else if (this.#active || this.#start(handle)) {
        this.#active = {};
        const steps = this.#stepsFor(handle, arrow).map(
          (step) => step * (event.shiftKey ? STEPS_WITH_SHIFT : 1),
        );
        this.#attempt(() => this.#gesture!.nudge(steps));
      }
      event.preventDefault();
      if (cancels) event.stopPropagation();
    },
    release: () => {
      if (!this.#active) return;
      this.#finish();
      if (!this.#context.signal.aborted) void this.#find();
    },
    cancel: () => {
      if (this.#active) this.#gesture?.cancel();
      this.#events.release();
    },
  };

  #line(): string | undefined {
    const gesture = this.#gesture;
    if (this.#active && gesture && this.#found?.subject.kind === 'shape') {
      return t('pointing-moved', { distance: distance(gesture.start, gesture.position) });
    }
    if (this.#active && gesture) return describePoint(gesture.position);
    if (this.#found)
      return t(this.#found.subject.kind === 'shape' ? 'pointing-move.shape' : 'pointing-move.vertices');
    return this.#asked ? t('pointing-move.line') : undefined;
  }

  view(): ToolView {
    const { stage } = this.#context;
    const obstacle = obstacleLine(this.#context);
    if (obstacle && !this.#active) return this.#asked ? { line: obstacle, refusing: true } : {};
    const [subject, gesture] = [this.#found?.subject, this.#gesture];
    const render = (handle: DragHandle) => {
      const position = gesture?.handle.movable === handle.movable ? gesture.position : handle.movable.origin;
      const waiting = !this.#isReady(handle);
      return renderHandle(
        stage,
        handle,
        { arrow: subject?.kind === 'shape', position, waiting },
        this.#events,
      );
    };
    const refusing = this.#stands();
    return {
      line: refusing ? this.#refusal!.line : this.#line(),
      refusing,
      marks: this.#active && gesture && lineMark(stage, [gesture.start, gesture.position], 'dashed'),
      handles: subject && repeat(handlesOf(subject, stage.direction), ({ key }) => key, render),
    };
  }
}
