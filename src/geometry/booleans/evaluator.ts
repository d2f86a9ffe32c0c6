import type { Manifold } from 'manifold-3d';
import type { Piece, Recipe, Step } from '../csg/flatten.js';
import { paintsOf, type Surface, weld } from '../mesh/welded-mesh.js';
import type { Stock, Workshop } from './arena.js';
import { glue, type Gluing } from './glue.js';
import { type Blank, grainOf, isStitched, placeBlanks, rounded } from './operands.js';

/** One batch is quickest, but Manifold says nothing until it has finished, so long work is cut into several. */
const MOST_BATCHES = 8;
const TRIANGLES_IN_BATCH = 100_000;

/** Hears how much of a job is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** The progress of share number `index` out of `count` equal ones. */
export function share(progress: Progress, index: number, count: number): Progress {
  return (fraction) => progress((index + fraction) / count);
}

/** Passes on only whole percentages, since each may be a message to another thread. */
export function inPercents(progress: Progress): Progress {
  let told = 0;
  return (fraction) => {
    const percent = Math.floor(100 * fraction);
    if (percent > told) progress((told = percent) / 100);
  };
}

/** Works recipes out. */
export class Booleans {
  readonly blanks: ReadonlyMap<Piece, Blank>;
  readonly grain: number;

  /** Takes all the recipes that will be made, since their pieces are rounded and glued together. */
  constructor(
    readonly workshop: Workshop,
    recipes: readonly Recipe[],
    gluing: Gluing = 'slanted',
  ) {
    this.blanks = placeBlanks(recipes);
    const all = [...this.blanks.values()];
    this.grain = grainOf(all.map(({ bounds }) => bounds));
    if (all.length > 1) glue(all, this.grain, gluing);
  }

  /** A piece that stands alone needs no boolean, and is spared the trip through Manifold. */
  loneSurface(steps: readonly Step[]): Surface | null {
    if (steps.length !== 1 || steps[0].operation !== 'add' || steps[0].operands.length !== 1) return null;
    const [only] = steps[0].operands;
    const blank = only.kind === 'piece' && this.blanks.get(only);
    if (!blank) return null;
    const { positions, triangles, colors, site } = this.#stockOf(blank);
    const sites = new Uint32Array(triangles.length / 3).fill(site);
    return { positions, triangles, paints: paintsOf(blank.triangles, colors), sites };
  }

  make(recipe: Recipe, progress: Progress = () => {}): Manifold {
    if (recipe.kind === 'piece') {
      const blank = this.blanks.get(recipe);
      progress(0);
      return blank ? this.workshop.takeIn(this.#stockOf(blank)) : this.#combine('union', []);
    }
    let shape: Manifold | undefined;
    recipe.steps.forEach(({ operation, operands }, index) => {
      const ownProgress = share(progress, index, recipe.steps.length);
      if (operation === 'add') shape = this.#union(shape ? [shape] : [], operands, ownProgress);
      else if (!shape) return;
      else if (operation === 'intersect') {
        shape = this.#combine('intersection', [shape, ...operands.map((operand) => this.make(operand))]);
      } else
        shape = this.#combine('difference', [shape, this.#union([], operands, share(ownProgress, 0, 2))]);
    });
    return shape ?? this.#combine('union', []);
  }

  #union(earlier: Manifold[], operands: readonly Recipe[], progress: Progress): Manifold {
    const [taking, joining] = [share(progress, 0, 5), (fraction: number) => progress(0.2 + 0.6 * fraction)];
    const made = [
      ...earlier,
      ...operands.map((operand, index) => this.make(operand, share(taking, index, operands.length))),
    ];
    const triangles = made.reduce((sum, manifold) => sum + manifold.numTri(), 0);
    const size = Math.ceil(
      made.length / Math.min(MOST_BATCHES, Math.ceil(triangles / TRIANGLES_IN_BATCH) || 1),
    );
    const batches: Manifold[] = [];
    for (let first = 0; first < made.length; first += size) {
      joining(first / made.length);
      batches.push(this.#combine('union', made.slice(first, first + size)));
    }
    joining(1);
    return this.#combine('union', batches);
  }

  /** Uses its operands up. */
  #combine(operation: 'union' | 'difference' | 'intersection', operands: Manifold[]): Manifold {
    if (operands.length === 1) return operands[0];
    const result = this.workshop.own(this.workshop.wasm.Manifold[operation](operands));
    this.workshop.discard(operands);
    // Manifold is lazy: asking for the status makes it do the work now.
    result.status();
    return result;
  }

  #stockOf(blank: Blank): Stock {
    const positions = rounded(blank, this.grain);
    const triangles = isStitched(blank.triangles)
      ? blank.triangles
      : weld({ positions, triangles: blank.triangles });
    return { positions, triangles, colors: blank.colors, site: blank.site };
  }
}
