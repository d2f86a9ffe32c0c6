import { Check, Delete } from 'lucide';
import {
  along,
  cross,
  distance,
  dot,
  length,
  subtract,
  times,
  type Vec3,
} from '../../../geometry/math/vector.js';
import { t } from '../../../messages/format.js';
import { message } from '../../../messages/message.js';
import { fail } from '../../../messages/user-error.js';
import { button } from '../../kit/button.js';
import type { Spot } from '../../viewer/picker.js';
import { addOutline, type Solidifying } from '../code/adding.js';
import { UNIT_AXES } from '../code/movable.js';
import { reliefOn } from '../snapping/relief.js';
import { closedAtSpindle } from '../snapping/silhouette.js';
import { upAfter } from '../snapping/turns.js';
import { gridPlaneOf, gridPointAt, hitAt, isSquareOn, snapHit, type GridPlane } from './aim.js';
import { areaMark, describePoint, dotMark, lineMark, tagMark } from './marks.js';
import { awaitPresent, followPicture, obstacleLine, refusalFor, write } from './present.js';
import type { Aiming, Tool, ToolContext, ToolView } from './tool.js';

/** An outline is pulled towards whoever looks at it from the side, the front or the top. */
const PULLS: readonly Vec3[] = [UNIT_AXES[0], [0, -1, 0], UNIT_AXES[2]];

/** Opposite corners of the space that is in view for drawing, however little has been built. */
const ROOM: readonly Vec3[] = [
  [-20, -20, 0],
  [20, 20, 40],
];

/** It is spun round the axis that runs up the screen. */
const spindleOf = ({ axis }: GridPlane): Vec3 => UNIT_AXES[axis === 2 ? 1 : 2];

/** Whether some three corners are out of line, so that there is something to fill. */
const hasInside = ([first, second, ...rest]: readonly Vec3[]) =>
  rest.some((corner) => length(cross(subtract(second, first), subtract(corner, first))) > 1e-9);

/** Gathers corners on the grid, and writes them with their solidifier when the outline is closed. */
export class OutlineTool implements Tool {
  readonly #context: ToolContext;
  readonly #solidifier: Solidifying['name'];
  #corners: Vec3[] = [];
  /** That of the first corner. */
  #plane: GridPlane | undefined;
  #hovered: Vec3 | undefined;
  #refusal: string | undefined;
  #finishing = false;

  constructor(context: ToolContext, solidifier: Solidifying['name']) {
    this.#context = context;
    this.#solidifier = solidifier;
    const { stage, signal } = context;
    stage.keepRoom(ROOM);
    signal.addEventListener('abort', () => stage.keepRoom([]));
    if (!isSquareOn(stage)) stage.fit(solidifier === 'extrude' ? 'top' : 'front');
    else if (stage.displayed.meshes.length === 0) stage.fit();
    followPicture(context, context.update);
  }

  readonly aiming: Aiming = {
    hover: (at, reach) => {
      this.#hovered = at ? gridPointAt(this.#context.stage, at, this.#planeAt(at, reach)) : undefined;
      this.#context.update();
    },
    click: (at, reach) => this.#add(at, reach),
    stride: () => {
      const { stage } = this.#context;
      return stage.gridSpacing / stage.millimetresPerPixel(stage.target);
    },
  };

  key({ key }: KeyboardEvent): boolean {
    const takesBack = key === 'Backspace' || key === 'Delete';
    if (takesBack) this.#takeBack();
    return takesBack;
  }

  /** An outline to be pulled that begins on a face, which is square to the view, is drawn on that face. */
  #planeAt(at: Spot, reach: number): GridPlane {
    if (this.#plane) return this.#plane;
    const { stage } = this.#context;
    const grid = gridPlaneOf(stage);
    const hit = this.#solidifier === 'extrude' ? hitAt(stage, at) : null;
    const stance = hit && snapHit(stage, hit, reach).stance;
    const onFace = stance && dot(upAfter(stance), PULLS[grid.axis]) === 1;
    return onFace ? { ...grid, level: stance.position[grid.axis] } : grid;
  }

  #add(at: Spot, reach: number): void {
    const { stage, update } = this.#context;
    if (obstacleLine(this.#context) || this.#finishing) return;
    const plane = this.#planeAt(at, reach);
    const corner = gridPointAt(stage, at, plane);
    const corners = this.#corners;
    const isAt = (other?: Vec3) => !!corner && !!other && distance(other, corner) === 0;
    this.#refusal = corner ? undefined : t('pointing-edge-on');
    const [atFirst, atLast] = [isAt(corners[0]), isAt(corners.at(-1))];
    if (corners.length >= 3 && (atFirst || atLast)) void this.#finish(atFirst);
    else if (corner && !atFirst && !atLast) {
      this.#plane = plane;
      corners.push(corner);
    }
    update();
  }

  #takeBack(): void {
    this.#corners.pop();
    if (this.#corners.length === 0) this.#plane = undefined;
    this.#refusal = undefined;
    this.#context.update();
  }

  /** A line to be spun that does not come back to its start is the side of a solid. */
  #outlineOf(corners: readonly Vec3[]): readonly Vec3[] {
    return this.#solidifier === 'revolve' && this.#plane
      ? closedAtSpindle(corners, spindleOf(this.#plane))
      : corners;
  }

  async #finish(isLoop = false): Promise<void> {
    const context = this.#context;
    const [name, drawn, plane] = [this.#solidifier, [...this.#corners], this.#plane!];
    const corners = isLoop ? drawn : this.#outlineOf(drawn);
    if (this.#finishing) return;
    this.#finishing = true;
    try {
      if (!hasInside(corners)) fail(message('pointing-no-inside'));
      const { tree, survey } = await awaitPresent(context);
      const axis = name === 'extrude' ? PULLS[plane.axis] : spindleOf(plane);
      const mayBeBuried = name === 'extrude' && plane.level === 0 && isSquareOn(context.stage);
      const relief = mayBeBuried ? reliefOn(context.stage.displayed.meshes, corners, axis) : null;
      const placed = relief ? corners.map((corner) => along(corner, axis, relief.depth)) : corners;
      write(context, addOutline(tree, survey.ending, placed, { name, axis, leastLength: relief?.length }));
      context.close();
    } catch (error) {
      this.#refusal = refusalFor(error, context);
      this.#finishing = false;
      context.update();
    }
  }

  /** The axis, and the outline's reflection in it, which together show what spinning will make. */
  #spindleMarks(outline: readonly Vec3[]) {
    const { stage } = this.#context;
    const spindle = spindleOf(this.#plane ?? gridPlaneOf(stage));
    const middle = times(spindle, dot(stage.target, spindle));
    const reach = stage.size.y * stage.millimetresPerPixel(middle);
    const reflected = outline.map((corner) => along(times(corner, -1), spindle, 2 * dot(corner, spindle)));
    const ends = [along(middle, spindle, -reach), along(middle, spindle, reach)];
    return [areaMark(stage, reflected, 'faint'), lineMark(stage, ends, 'dashed')];
  }

  #line(): string {
    const count = this.#corners.length;
    if (count >= 3)
      return t(this.#solidifier === 'extrude' ? 'pointing-outline-close' : 'pointing-outline-end');
    if (count > 0) return t('pointing-outline-next');
    return t(this.#solidifier === 'extrude' ? 'pointing-extrude.line' : 'pointing-revolve.line');
  }

  view(): ToolView {
    const { stage } = this.#context;
    const [corners, hovered] = [this.#corners, this.#hovered];
    const outline = hovered ? [...corners, hovered] : corners;
    const filled = this.#outlineOf(outline);
    const refusal = obstacleLine(this.#context) ?? this.#refusal;
    const marks = [
      this.#solidifier === 'revolve' ? this.#spindleMarks(filled) : undefined,
      areaMark(stage, filled),
      lineMark(stage, outline),
      corners.map((corner, index) =>
        index === 0 ? dotMark(stage, corner, 'strong', 8) : dotMark(stage, corner),
      ),
      hovered && [dotMark(stage, hovered), tagMark(stage, hovered, describePoint(hovered))],
    ];
    const andRefocus = (action: () => unknown) => () => (
      stage.element.focus({ preventScroll: true }),
      action()
    );
    const quiet = { iconOnly: true, look: 'quiet' };
    const actions = corners.length > 0 && [
      button(
        t('pointing-take-back'),
        andRefocus(() => this.#takeBack()),
        { ...quiet, icon: Delete },
      ),
      button(
        t('pointing-finish'),
        andRefocus(() => this.#finish()),
        { ...quiet, look: 'quiet tool-finish', icon: Check, disabled: corners.length < 3 },
      ),
    ];
    return {
      line: refusal ?? this.#line(),
      refusing: refusal !== undefined,
      actions: actions || undefined,
      marks,
      aimedAt: hovered && describePoint(hovered),
    };
  }
}
