import { Box2, Scene, Vector2, type Vector3, type WebGLRenderer } from 'three';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { WalkedPath } from '../../geometry/world.js';
import { drawCreases, drawInsides, drawMeshes, drawPaths } from './drawings.js';
import { extentOf } from './extent.js';
import { filling } from './fitting.js';
import { directions, halfHeightAt } from './framing.js';
import { wholeSurfaces, type Insides } from './insides.js';
import { Layer } from './layer.js';
import { Lens } from './lens.js';
import { Materials } from './materials.js';
import { newRenderer } from './renderer.js';

/** What a picture shows: a scene, or a united model. */
export interface Subject {
  readonly meshes: readonly PartMesh[];
  readonly paths?: readonly WalkedPath[];
  /** Given for a see-through picture. */
  readonly insides?: Insides;
}

interface Shot {
  readonly width: number;
  readonly height: number;
  /** From the subject towards the eye. */
  readonly direction: Vector3;
  /** Full perspective unless it is given. */
  readonly flatness?: number;
  /** More than 1 for a large picture, whose creases need to be wider. */
  readonly pixelRatio?: number;
  readonly type: 'image/png' | 'image/webp';
  readonly background: 'white' | 'clear';
}

const MARGIN_SHARE = 0.05;
const QUALITY = 0.85;
const POLL_MILLISECONDS = 8;

let offscreen: { readonly renderer: WebGLRenderer; readonly materials: Materials } | null = null;
let queue: Promise<unknown> = Promise.resolve();

function sharedRenderer(): typeof offscreen {
  if (offscreen && !offscreen.renderer.getContext().isContextLost()) return offscreen;
  offscreen?.renderer.dispose();
  const renderer = newRenderer({ antialias: true, preserveDrawingBuffer: true });
  return (offscreen = renderer && { renderer, materials: new Materials() });
}

/** Reading the pixels before they are drawn would hold up the page until they were. */
async function finished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
  gl.deleteSync(fence);
}

async function renderShot({ meshes, paths = [], insides }: Subject, shot: Shot): Promise<Blob | null> {
  const displayed = paths.filter((path) => path.role !== 'used' && path.positions.length > 3);
  const extent = extentOf([...meshes, ...displayed].map(({ positions }) => positions));
  const { renderer, materials } = (extent.box.isEmpty() ? null : sharedRenderer()) ?? {};
  if (!renderer || !materials) return null;

  const { direction, flatness = 0, pixelRatio = 1 } = shot;
  const size = new Vector2(shot.width, shot.height).divideScalar(pixelRatio);
  const margin = size.clone().multiplyScalar(MARGIN_SHARE);
  const viewpoint = filling(
    extent,
    { direction, flatness },
    { size, areas: [new Box2(margin, size.clone().sub(margin))] },
  );
  const camera = new Lens().aim(viewpoint, size, extent.box);

  const layer = new Layer('model');
  layer.replace([
    ...(insides ? drawInsides(insides, materials) : drawMeshes(meshes, materials)),
    ...drawCreases(insides ? wholeSurfaces(insides) : meshes, materials),
    ...drawPaths(displayed, materials, { vertices: false }),
  ]);
  materials.setScale(size, pixelRatio, (2 * halfHeightAt(viewpoint.distance)) / size.y);
  renderer.setSize(shot.width, shot.height, false);
  renderer.setClearColor(0xffffff, shot.background === 'white' ? 1 : 0);
  renderer.render(new Scene().add(layer), camera);
  layer.replace([]);
  await finished(renderer.getContext() as WebGL2RenderingContext);
  if (renderer.getContext().isContextLost()) return null;
  return new Promise((resolve) => renderer.domElement.toBlob(resolve, shot.type, QUALITY));
}

/** A picture of the subject alone. Pictures take turns on one context, since a page may have only a few. */
export function photograph(subject: Subject, shot: Shot): Promise<Blob | null> {
  const picture = queue.then(() => renderShot(subject, shot));
  queue = picture.catch(() => null);
  return picture;
}

/**
 * A small picture on a clear background, as a `data:` URL that an `<img>` can show and a record can hold.
 * Null without WebGL, or when there is nothing to draw.
 */
export async function thumbnail(
  subject: Subject,
  { width = 256, height = 192 } = {},
): Promise<string | null> {
  const direction = subject.meshes.length > 0 ? directions.corner : directions.top;
  const blob = await photograph(subject, {
    width,
    height,
    direction,
    type: 'image/webp',
    background: 'clear',
  });
  return blob && dataUrlOf(blob);
}

export function dataUrlOf(blob: Blob): Promise<string | null> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result as string | null);
    reader.readAsDataURL(blob);
  });
}
