import { requireClosed, tallyOf, transformSolid } from './csg/operations.js';
import type { Contribution, Solid } from './csg/solid.js';
import { IgnoredTurns } from './ignored-turns.js';
import { type Bounds, joinBounds, sizeOf } from './math/bounds.js';
import {
  compose,
  frame,
  IDENTITY,
  type Matrix,
  movedTo,
  transformPoint,
  translation,
} from './math/matrix.js';
import { along, mix, ORIGIN, pointAt, type Vec3 } from './math/vector.js';
import { type CursorHeading, FIRST_HEADING, type Pose, type Turn } from './path/cursor.js';
import { looseBoundsOf } from './csg/loose-bounds.js';
import { type Brush, EMPTY_PATH, FIRST_BRUSH, type Path, PathBuilder } from './path/path.js';
import { refuse } from './support/errors.js';
import {
  MOST_PUSHES,
  MOST_TRIANGLES,
  MOST_VERTICES,
  requireNear,
  type Reserve,
  SPARE_VERTICES,
} from './support/limits.js';
import type { SiteId } from './support/site.js';

/** A path that the program has finished with. */
export interface Walk {
  readonly path: Path;
  /** A `dropped` path was forgotten, rewritten or taken as a value: it is kept only for replaying the run. */
  readonly role: 'used' | 'line' | 'guide' | 'dropped';
  readonly name?: string;
}

/** Where `place` stood a solid. */
export interface Placement {
  readonly site: SiteId;
  /** The cursor, which is at the middle of the bottom of the solid's box. */
  readonly pose: Pose;
  /** Of that box, along the cursor's right, forward and up. */
  readonly size: Vec3;
}

/** Later ones are placed all the same, but not recorded. */
const MOST_PLACEMENTS = 10_000;

type Saved = Pick<World, 'position' | 'heading' | 'transform'> & {
  readonly trailing: Matrix;
  readonly verticesAdded: number;
};

/**
 * Everything spatial about one run. `walks` and `contributions` only grow, and so does the current path until it
 * becomes the next walk, so three lengths are enough to recall any earlier moment.
 */
export class World {
  heading = FIRST_HEADING;
  /** For stepping. */
  lastTurn: Turn | null = null;
  transform = IDENTITY;
  /** The brush last asked for, kept so that vertices can share it. */
  brush = FIRST_BRUSH;
  mode: Contribution['mode'] = 'add';
  part = '';
  spareVertices = SPARE_VERTICES;
  readonly walks: Walk[] = [];
  readonly contributions: Contribution[] = [];
  /** The first of the solids that `place` has stood on the cursor. */
  readonly placements: Placement[] = [];
  /** The height of the last of them, or null before the first. */
  placedHeight: number | null = null;
  /** The calls that drilled or cut so far from their part that no cutter was made. */
  readonly missedCuts = new Set<SiteId>();
  readonly ignoredTurns = new IgnoredTurns();
  /** The named parts, in the order they began. */
  readonly parts = new Set<string>();

  // The cursor's position, kept as three numbers so that a move allocates nothing.
  #x = 0;
  #y = 0;
  #z = 0;
  readonly #path = new PathBuilder();
  readonly #filledParts = new Set<string>();
  readonly #stack: Saved[] = [];
  /** The modifiers issued since the last vertex, which act on the whole of the next solid. */
  #trailing = IDENTITY;
  readonly #partBounds = new Map<string, Bounds | null>();
  #contributionsBounded = 0;
  #verticesAdded = 0;
  #verticesAtLastContribution = 0;
  #verticesDropped = 0;
  #trianglesMade = 0;
  #trianglesContributed = 0;

  get position(): Vec3 {
    return [this.#x, this.#y, this.#z];
  }

  get pose(): Pose {
    return { position: this.position, forward: this.heading.forward, up: this.heading.up };
  }

  /** Takes x, y and z to the cursor's right, forward and up, and the origin to the cursor. */
  get cursorFrame(): Matrix {
    const { right, forward, up } = this.useHeading();
    return frame(right, forward, up, this.position);
  }

  /** How many vertices the current path has. */
  get pathLength(): number {
    return this.#path.length;
  }

  get pathStart(): Vec3 | undefined {
    return this.#path.first;
  }

  /** Whether the current path was left waiting, and was not just the way to a shape placed at the cursor. */
  get pathIsWaiting(): boolean {
    return this.#path.length > 0 && this.#verticesAdded > this.#verticesAtLastContribution;
  }

  get trianglesLeft(): number {
    return MOST_TRIANGLES - Math.max(this.#trianglesMade, this.#trianglesContributed);
  }

  /** Whether no solid has been added to the current part. */
  get partIsEmpty(): boolean {
    return !this.#filledParts.has(this.part);
  }

  /** The heading, for anything that goes by it. */
  useHeading(): CursorHeading {
    this.ignoredTurns.headingUsed(this.heading, this.lastTurn);
    return this.heading;
  }

  /** The current path as it is now. */
  currentPath(): Path {
    return this.#path.toPath();
  }

  /** Where a move of `length` along the heading would end. */
  ahead(length: number): Vec3 {
    this.ignoredTurns.headingUsed(this.heading, this.lastTurn, true);
    return along(this.position, this.heading.forward, length);
  }

  /** Takes the cursor to a point, as it is, and adds a vertex there. */
  visit(point: Vec3, brush: Brush, site: SiteId): void {
    this.#visitAt(point[0], point[1], point[2], brush, site);
  }

  /** Visits the place where the transform puts a point. */
  visitTransformed(x: number, y: number, z: number, brush: Brush, site: SiteId): void {
    if (this.transform === IDENTITY) this.#visitAt(x, y, z, brush, site);
    else this.visit(transformPoint(this.transform, [x, y, z]), brush, site);
  }

  /** Takes the cursor to where a transform puts a point, and adds no vertex. */
  jump(point: Vec3, transform: Matrix): void {
    const target = transformPoint(transform, point);
    target.forEach(requireNear);
    [this.#x, this.#y, this.#z] = target;
  }

  straighten(): void {
    this.heading = FIRST_HEADING;
  }

  /** Adds a whole path to the current one. The cursor stays where it is. */
  append(path: Path): void {
    this.#reserveVertices(path.brushes.length);
    this.#addVertices(path);
  }

  /** Ends the current path and gives it. */
  takePath(role: Walk['role'], name?: string): Path {
    const path = this.currentPath();
    if (role === 'dropped') this.#verticesDropped += this.#path.length;
    const kept = role !== 'dropped' || this.#verticesDropped <= MOST_VERTICES;
    this.#endPath({ path: kept ? path : EMPTY_PATH, role, name });
    return path;
  }

  /** Swaps the current path for another that has no more vertices. */
  rewritePath(rewrite: (path: Path) => Path): void {
    const trailing = this.#trailing;
    const rewritten = rewrite(this.currentPath());
    this.takePath('dropped');
    this.#addVertices(rewritten);
    this.#trailing = trailing;
  }

  /** Makes the current path into a solid. If that is refused the path stays, so that it is still on show. */
  solidify(build: (path: Path) => Solid): Solid {
    const path = this.currentPath();
    const solid = this.modified(build(path));
    this.#endPath({ path, role: 'used' });
    return solid;
  }

  /** A new solid, under the modifiers issued since the last vertex. */
  modified(solid: Solid): Solid {
    return transformSolid(solid, this.#trailing);
  }

  /** Applies a modifier after those already in force. */
  modify(modifier: Matrix): void {
    const transform = compose(this.transform, modifier);
    transform.forEach(requireNear);
    this.transform = transform;
    this.#trailing = compose(this.#trailing, modifier);
  }

  resetTransform(transform = IDENTITY): void {
    this.transform = transform;
    this.#trailing = IDENTITY;
  }

  reframe(): void {
    const { right, up, forward } = this.useHeading();
    this.resetTransform(frame(right, up, forward, this.position));
  }

  /** Puts a solid that was made around the origin at the cursor, turned and scaled by the transform. */
  atCursor(solid: Solid): Solid {
    return transformSolid(solid, movedTo(this.transform, this.position));
  }

  push(): void {
    if (this.#stack.length >= MOST_PUSHES) refuse('limit-pushes', { most: MOST_PUSHES });
    const { position, heading, transform } = this;
    this.#stack.push({
      position,
      heading,
      transform,
      trailing: this.#trailing,
      verticesAdded: this.#verticesAdded,
    });
  }

  pop(): void {
    const saved = this.#stack.pop() ?? refuse('pop-without-push');
    [this.#x, this.#y, this.#z] = saved.position;
    this.heading = saved.heading;
    this.transform = saved.transform;
    this.#trailing = saved.verticesAdded === this.#verticesAdded ? saved.trailing : IDENTITY;
  }

  beginPart(name: string): void {
    this.part = name;
    this.parts.add(name);
    this.mode = 'add';
  }

  /** Stands a solid on the cursor, turned as the cursor is, given the box around it. */
  place(solid: Solid, box: Bounds | null, site: SiteId): Solid {
    const size = box ? sizeOf(box) : ORIGIN;
    this.placedHeight = size[2];
    if (!box) return solid;
    if (this.placements.length < MOST_PLACEMENTS) this.placements.push({ site, pose: this.pose, size });
    const [x, y] = mix(box.min, box.max, 0.5);
    return transformSolid(solid, compose(translation([-x, -y, -box.min[2]]), this.cursorFrame));
  }

  /** A box that holds all that was added to a part. It may be larger than the part. */
  looseBoundsOfPart(part: string): Bounds | null {
    for (; this.#contributionsBounded < this.contributions.length; this.#contributionsBounded++) {
      const added = this.contributions[this.#contributionsBounded];
      if (added.mode === 'subtract') continue;
      const bounds = joinBounds([this.#partBounds.get(added.part) ?? null, looseBoundsOf(added.solid)]);
      this.#partBounds.set(added.part, bounds);
    }
    return this.#partBounds.get(part) ?? null;
  }

  /** Hands a solid to the model, in the current mode and part unless others are given. */
  contribute(solid: Solid, site: SiteId, mode = this.mode, part = this.part): void {
    const { triangles } = tallyOf(solid);
    if (triangles === 0) return;
    if (mode === 'subtract') requireClosed(solid);
    else this.#filledParts.add(part);
    this.#trianglesContributed = withinTriangleLimit(this.#trianglesContributed + triangles);
    this.#verticesAtLastContribution = this.#verticesAdded;
    this.ignoredTurns.solidAdded(solid, this.heading, this.lastTurn);
    this.contributions.push({ solid, mode, part, site });
  }

  readonly reserveTriangles: Reserve = (count) => {
    this.#trianglesMade = withinTriangleLimit(this.#trianglesMade + count);
  };

  #endPath(walk: Walk): void {
    if (this.#path.length > 0) this.walks.push(walk);
    this.#path.clear();
  }

  #reserveVertices(count: number): void {
    if (this.#verticesAdded + count > MOST_VERTICES) refuse('limit-vertices', { most: MOST_VERTICES });
    this.#verticesAdded += count;
  }

  #addVertices({ positions, brushes, sites }: Path): void {
    brushes.forEach((brush, i) => {
      this.#path.add(pointAt(positions, i), brush, sites[i]);
      this.#trailing = IDENTITY;
    });
  }

  #visitAt(x: number, y: number, z: number, brush: Brush, site: SiteId): void {
    this.#reserveVertices(1);
    this.#path.addAt(x, y, z, brush, site);
    this.#trailing = IDENTITY;
    this.#x = x;
    this.#y = y;
    this.#z = z;
  }
}

function withinTriangleLimit(count: number): number {
  return count <= MOST_TRIANGLES ? count : refuse('limit-triangles', { most: MOST_TRIANGLES });
}

/** A path as it is drawn and exported. */
export interface WalkedPath {
  readonly positions: Float32Array;
  /** For each vertex, the site that added it. */
  readonly sites: Uint32Array;
  /** A `loose` path awaits a solidifier; a `used` one became a solid; the others belong to a flat plan. */
  readonly role: 'loose' | 'used' | 'line' | 'guide';
  readonly name?: string;
}
