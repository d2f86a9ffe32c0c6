import { Line3, Raycaster, Vector2, Vector3, type Camera, type Ray } from 'three';
import type { Vec3 } from '../../geometry/math/vector.js';
import { castRay } from '../../geometry/mesh/cast-ray.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { WalkedPath } from '../../geometry/world.js';
import type { ViewCamera } from './lens.js';

/** A place on the screen, in CSS pixels from the top left of the view. */
export interface Aim {
  readonly camera: ViewCamera;
  readonly size: Vector2;
  readonly at: Vector2;
  /** How far off a line or a vertex may be: a finger is less exact than a mouse. */
  readonly reach: number;
}

export interface PickTargets {
  readonly meshes: readonly PartMesh[];
  readonly paths: readonly WalkedPath[];
}

/** Moves a point to its place on the screen, with z 0. False if it is behind the eye or past the far plane. */
export function toScreen(point: Vector3, camera: Camera, size: Vector2): boolean {
  const { x, y, z } = point.project(camera);
  point.set(((x + 1) * size.x) / 2, ((1 - y) * size.y) / 2, 0);
  return Math.abs(z) <= 1;
}

/** The line of sight through a place in the view, which spans -1 to 1 each way. */
function rayAt(camera: ViewCamera, x: number, y: number): Ray {
  const caster = new Raycaster();
  caster.setFromCamera(new Vector2(x, y), camera);
  return caster.ray;
}

export function rayThrough({ camera, size, at }: Aim): Ray {
  return rayAt(camera, (at.x / size.x) * 2 - 1, 1 - (at.y / size.y) * 2);
}

export const plainRay = ({ origin, direction }: Ray) => ({
  origin: origin.toArray(),
  direction: direction.toArray(),
});

function firstFace(ray: Ray, meshes: readonly PartMesh[]) {
  const hit = castRay(plainRay(ray), meshes);
  return hit && { distance: hit.distance, point: hit.point, site: hit.mesh.sites[hit.triangle] };
}

const visible = (paths: readonly WalkedPath[]) => paths.filter((path) => path.role !== 'used');

/** A path that lies on a face is still in front of it. */
const ON_THE_FACE = 0.99;

function nearestStep(aim: Aim, ray: Ray, paths: readonly WalkedPath[], limit: number): number | null {
  const pointer = new Vector3(aim.at.x, aim.at.y, 0);
  const step = new Line3();
  const closest = new Vector3();
  let best = { pixels: aim.reach, site: null as number | null };
  for (const { positions, sites } of visible(paths)) {
    sites.forEach((site, vertex) => {
      step.start.fromArray(positions, Math.max(0, vertex - 1) * 3);
      step.end.fromArray(positions, vertex * 3);
      if (step.start.equals(step.end)) closest.copy(step.end);
      else ray.distanceSqToSegment(step.start, step.end, undefined, closest);
      if (closest.distanceTo(ray.origin) * ON_THE_FACE > limit) return;
      const pixels = toScreen(closest, aim.camera, aim.size) ? closest.distanceTo(pointer) : Infinity;
      // A vertex belongs to the step that reached it, not to the one that leaves it.
      if (pixels < best.pixels - 1e-3) best = { pixels, site };
    });
  }
  return best.site;
}

export interface Picked {
  readonly site: number;
  /** Where a face was met. A path has none. */
  readonly point?: Vec3;
}

/** The path or the face under the aim. */
export function pickSite(aim: Aim, { meshes, paths }: PickTargets): Picked | null {
  const ray = rayThrough(aim);
  const face = firstFace(ray, meshes);
  const site = nearestStep(aim, ray, paths, face?.distance ?? Infinity);
  return site === null ? face : { site };
}

function nearbyVertices(aim: Aim, arrays: readonly Float32Array[]): Vector3[] {
  const pointer = new Vector3(aim.at.x, aim.at.y, 0);
  const point = new Vector3();
  const near: { vertex: Vector3; pixels: number }[] = [];
  for (const positions of arrays) {
    for (let at = 0; at < positions.length; at += 3) {
      if (!toScreen(point.fromArray(positions, at), aim.camera, aim.size)) continue;
      const pixels = point.distanceTo(pointer);
      if (pixels <= aim.reach) near.push({ vertex: new Vector3().fromArray(positions, at), pixels });
    }
  }
  // A flat view shows corners behind one another, and the one in front is meant.
  const away = ({ vertex }: (typeof near)[number]) => vertex.distanceTo(aim.camera.position);
  return near
    .sort((a, b) => Math.round(4 * a.pixels) - Math.round(4 * b.pixels) || away(a) - away(b))
    .map(({ vertex }) => vertex);
}

/** Each candidate costs a pass over every face, so only the nearest few are tried. */
const MOST_CANDIDATES = 4;

/** The nearest vertex that can be seen: of a path if there is one, or else a corner of the model. */
export function pickVertex(aim: Aim, { meshes, paths }: PickTargets): Vector3 | null {
  const inSight = (vertex: Vector3) => {
    const { x, y } = vertex.clone().project(aim.camera);
    const ray = rayAt(aim.camera, x, y);
    const face = firstFace(ray, meshes);
    return !face || face.distance > vertex.distanceTo(ray.origin) * ON_THE_FACE;
  };
  const among = (shapes: readonly { positions: Float32Array }[]) =>
    nearbyVertices(
      aim,
      shapes.map(({ positions }) => positions),
    )
      .slice(0, MOST_CANDIDATES)
      .find(inSight);
  return among(visible(paths)) ?? among(meshes) ?? null;
}
