import type { CrossSection, ManifoldToplevel, Vec2 } from 'manifold-3d';
import type { Booleans } from '../csg/edits.js';

/** In one call every crossing is found. By halves, those that are already covered never are. */
const MOST_IN_ONE_UNION = 32;

/** Booleans in the plane, by Manifold's Clipper2. It owns the memory of all that it makes, until `free`. */
export class Regions implements Booleans<CrossSection> {
  readonly #wasm: ManifoldToplevel;
  readonly #owned: CrossSection[] = [];

  constructor(wasm: ManifoldToplevel) {
    this.#wasm = wasm;
  }

  /** What any of the shapes covers. */
  covering(shapes: readonly { readonly outlines: readonly Vec2[][] }[]): CrossSection {
    if (shapes.length === 0) return this.#own(this.#wasm.CrossSection.union([]));
    if (shapes.length <= MOST_IN_ONE_UNION) {
      const all = shapes.flatMap(({ outlines }) => outlines);
      return this.#own(new this.#wasm.CrossSection(all, 'Positive'));
    }
    const middle = shapes.length >> 1;
    return this.union(this.covering(shapes.slice(0, middle)), this.covering(shapes.slice(middle)));
  }

  readonly union = (a: CrossSection, b: CrossSection): CrossSection => this.#own(a.add(b));
  readonly difference = (a: CrossSection, b: CrossSection): CrossSection => this.#own(a.subtract(b));
  readonly intersection = (a: CrossSection, b: CrossSection): CrossSection => this.#own(a.intersect(b));

  free(): void {
    for (const region of this.#owned.splice(0)) region.delete();
  }

  #own(region: CrossSection): CrossSection {
    this.#owned.push(region);
    return region;
  }
}
