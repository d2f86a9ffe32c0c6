import { BufferAttribute, Mesh, OrthographicCamera, Vector3, Vector4, type BufferGeometry } from 'three';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { geometryOf, surface, type Drawable, type Drawing } from './layer.js';
import type { ViewCamera } from './lens.js';
import type { OutlineStyle } from './materials.js';
import { Silhouette } from './silhouette.js';
import { triangleCount } from './subsets.js';

const MOST_SEGMENTS = 4000;
const MOST_TRIANGLES = 100_000;

const BAND_CORNERS = [0, 1, 2, 2, 1, 3];

function bandGeometry(segments: number): BufferGeometry {
  const corners = new Uint16Array(6 * segments).map((_, i) => 4 * Math.floor(i / 6) + BAND_CORNERS[i % 6]);
  return geometryOf(new Float32Array(12 * segments))
    .setAttribute('end', new BufferAttribute(new Float32Array(12 * segments), 3))
    .setIndex(new BufferAttribute(corners, 1));
}

function setBands(geometry: BufferGeometry, ends: Float32Array): void {
  const { position, end } = geometry.attributes;
  for (let vertex = 0; vertex < (4 * ends.length) / 6; vertex++) {
    const at = 6 * (vertex >> 2);
    position.setXYZ(vertex, ends[at], ends[at + 1], ends[at + 2]);
    end.setXYZ(vertex, ends[at + 3], ends[at + 4], ends[at + 5]);
  }
  position.needsUpdate = end.needsUpdate = true;
  geometry.setDrawRange(0, ends.length);
}

/**
 * A line around some meshes, as they are seen. They are filled first, which marks their pixels in the stencil, and
 * their silhouettes are then drawn everywhere else. Meshes too intricate for that are only filled, more boldly.
 */
export class Outline implements Drawing {
  readonly drawables: readonly Drawable[];
  readonly #meshes: readonly PartMesh[];
  readonly #fills: readonly Mesh[];
  readonly #silhouettes: readonly Silhouette[] | null;
  readonly #ends: Float32Array;
  readonly #bands: BufferGeometry;
  readonly #style: OutlineStyle;

  constructor(meshes: readonly PartMesh[], style: OutlineStyle) {
    const triangles = triangleCount(meshes);
    this.#style = style;
    this.#meshes = meshes;
    this.#fills = meshes.map((mesh) => surface(mesh, style.fill.solid));
    this.#silhouettes = triangles > MOST_TRIANGLES ? null : meshes.map((mesh) => new Silhouette(mesh));
    this.#ends = new Float32Array(6 * Math.min(MOST_SEGMENTS, 3 * triangles));
    this.#bands = bandGeometry(this.#ends.length / 6);
    const bands = triangles > 0 ? style.bands.map((band) => new Mesh(this.#bands, band)) : [];
    this.drawables = [...this.#fills, ...bands];
  }

  follow(camera: ViewCamera): void {
    const eye =
      camera instanceof OrthographicCamera
        ? new Vector4(...camera.getWorldDirection(new Vector3()).negate(), 0)
        : new Vector4(...camera.position, 1);
    const filled = this.#silhouettes?.reduce((at, each) => each.trace(eye, this.#ends, at), 0) ?? Infinity;
    const traced = filled < Infinity;
    setBands(this.#bands, this.#ends.subarray(0, traced ? filled : 0));
    const { solid, sheet } = traced ? this.#style.fill : this.#style.boldFill;
    this.#fills.forEach((fill, index) => (fill.material = this.#meshes[index].sheet ? sheet : solid));
  }
}
