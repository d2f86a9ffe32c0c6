import {
  BufferAttribute,
  BufferGeometry,
  Group,
  LineSegments,
  Mesh,
  Points,
  Sphere,
  Vector3,
  type Material,
  type WebGLRenderer,
} from 'three';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { SceneLabel } from './labels.js';
import type { ViewCamera } from './lens.js';
import type { Stroke } from './materials.js';

const MOST_WIDE_SEGMENTS = 3000;
/** Past this many, dots would hide the path that they stand on. */
const MOST_DOTS = 1500;

export type Drawable = Mesh | LineSegments | Points;

/** Drawables that depend on the camera. Before each frame they are fitted to it, and may give labels. */
export interface Drawing {
  readonly drawables: readonly Drawable[];
  follow?(camera: ViewCamera, heightPixels: number): readonly SceneLabel[] | void;
}

const drawingOrder = [
  'grid',
  'model',
  'creases',
  'axes',
  'ghost',
  'paths',
  'differences',
  'former',
  'glow',
  'steps',
  'printMarks',
  'edges',
  'motion',
  'cursor',
] as const;

/** Things that are replaced together, in the order given. Replacing them frees their buffers. */
export class Layer extends Group {
  constructor(name: (typeof drawingOrder)[number]) {
    super();
    this.renderOrder = drawingOrder.indexOf(name);
  }

  get drawables(): readonly Drawable[] {
    return this.children as Drawable[];
  }

  replace(drawables: readonly Drawable[]): void {
    for (const old of this.drawables) old.geometry.dispose();
    this.clear();
    drawables.forEach((drawable, index) => {
      drawable.renderOrder = index;
      drawable.frustumCulled = false;
      this.add(drawable);
    });
  }
}

/** Makes this, and whatever is drawn after it, show through all that came before. */
export function inFront(drawable: Drawable, when = () => true): Drawable {
  drawable.onBeforeRender = (renderer: WebGLRenderer) => {
    if (!when()) return;
    renderer.state.buffers.depth.setMask(true);
    renderer.clearDepth();
  };
  return drawable;
}

export function geometryOf(positions: Float32Array, geometry = new BufferGeometry()): BufferGeometry {
  // Nothing is culled or sorted by depth, so a pass over the vertices to find their sphere would be wasted.
  geometry.boundingSphere = new Sphere(new Vector3(), Infinity);
  return geometry.setAttribute('position', new BufferAttribute(positions, 3));
}

export function surface(
  mesh: Pick<PartMesh, 'positions' | 'triangles' | 'colors'>,
  material: Material,
): Mesh {
  const geometry = geometryOf(mesh.positions)
    .setAttribute('tint', new BufferAttribute(mesh.colors, 3))
    .setIndex(new BufferAttribute(mesh.triangles, 1));
  return new Mesh(geometry, material);
}

/** Two points for each segment. */
export function segments(ends: Float32Array, { wide, hair }: Stroke): Drawable[] {
  if (ends.length === 0) return [];
  if (ends.length > MOST_WIDE_SEGMENTS * 6) return [new LineSegments(geometryOf(ends), hair)];
  const lines = new LineSegments2(new LineSegmentsGeometry().setPositions(ends), wide);
  return [wide.dashed ? lines.computeLineDistances() : lines];
}

export function polylines(paths: readonly Float32Array[], stroke: Stroke): Drawable[] {
  const ends = new Float32Array(paths.reduce((sum, path) => sum + Math.max(0, path.length - 3) * 2, 0));
  let filled = 0;
  for (const path of paths) {
    for (let start = 0; start + 3 < path.length; start += 3) {
      for (let i = 0; i < 6; i++) ends[filled++] = path[start + i];
    }
  }
  return segments(ends, stroke);
}

export function dots(paths: readonly Float32Array[], material: Material): Drawable[] {
  const count = paths.reduce((sum, path) => sum + path.length / 3, 0);
  if (count === 0 || count > MOST_DOTS) return [];
  return [new Points(geometryOf(new Float32Array(paths.flatMap((path) => [...path]))), material)];
}
