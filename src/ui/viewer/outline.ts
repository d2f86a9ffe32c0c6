import { OrthographicCamera, Vector3, Vector4, type InterleavedBufferAttribute, type Mesh } from 'three';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { surface, type Drawable, type Drawing } from './layer.js';
import type { ViewCamera } from './lens.js';
import type { OutlineStyle } from './materials.js';
import { Silhouette } from './silhouette.js';
import { triangleCount } from './subsets.js';

const MOST_SEGMENTS = 5000;
const MOST_TRIANGLES = 100_000;

/**
 * A line around some meshes, as they are seen. They are filled first, which marks their pixels in the stencil, and
 * their silhouettes are then drawn everywhere else. Meshes too intricate for that are only filled, more boldly.
 */
export class Outline implements Drawing {
  readonly drawables: readonly Drawable[];
  readonly #fills: readonly Mesh[];
  readonly #silhouettes: readonly Silhouette[] | null;
  readonly #ends: Float32Array;
  readonly #lines = new LineSegmentsGeometry();
  readonly #style: OutlineStyle;

  constructor(meshes: readonly PartMesh[], style: OutlineStyle) {
    const triangles = triangleCount(meshes);
    this.#style = style;
    this.#fills = meshes.map((mesh) => surface(mesh, style.fill));
    this.#silhouettes = triangles > MOST_TRIANGLES ? null : meshes.map((mesh) => new Silhouette(mesh));
    this.#ends = new Float32Array(6 * Math.min(MOST_SEGMENTS, 3 * triangles));
    this.#lines.setPositions(this.#ends);
    const bands = triangles > 0 ? style.bands.map((band) => new LineSegments2(this.#lines, band)) : [];
    this.drawables = [...this.#fills, ...bands];
  }

  follow(camera: ViewCamera): void {
    const eye =
      camera instanceof OrthographicCamera
        ? new Vector4(...camera.getWorldDirection(new Vector3()).negate(), 0)
        : new Vector4(...camera.position, 1);
    const filled = this.#silhouettes?.reduce((at, each) => each.trace(eye, this.#ends, at), 0) ?? Infinity;
    const traced = filled < Infinity;
    this.#lines.instanceCount = traced ? filled / 6 : 0;
    (this.#lines.attributes.instanceStart as InterleavedBufferAttribute).data.needsUpdate = true;
    for (const fill of this.#fills) fill.material = traced ? this.#style.fill : this.#style.boldFill;
  }
}
