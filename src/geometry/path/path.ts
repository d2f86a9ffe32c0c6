import { IDENTITY, type Matrix } from '../math/matrix.js';
import { distance, pointAt, type Vec3 } from '../math/vector.js';
import { requireNear } from '../support/limits.js';
import type { SiteId } from '../support/site.js';
import { allocate } from '../support/slab.js';

/** The settings in force when a vertex was added. Vertices share one for as long as nothing changes. */
export interface Brush {
  readonly radius: number;
  readonly innerRadius: number;
  /** What `dot` and `box` use: the plain variable `radius` if it is in charge, or else the same as `radius`. */
  readonly plainRadius: number;
  /** Red, green and blue, from 0 to 1. */
  readonly colour: Vec3;
  readonly energy: number;
  readonly halflife: number;
  /** Shapes the sphere or box at the vertex. The vertex itself has been transformed already. */
  readonly transform: Matrix;
}

export const FIRST_BRUSH: Brush = {
  radius: 1,
  innerRadius: 0.5,
  plainRadius: 1,
  colour: [1, 0, 0],
  energy: 100,
  halflife: 1,
  transform: IDENTITY,
};

/** Never changed once made. */
export interface Path {
  /** x, y, z for each vertex. */
  readonly positions: Float64Array;
  /** One for each vertex, so its length is the path's. */
  readonly brushes: readonly Brush[];
  readonly sites: Uint32Array;
}

/** Writes one path after another into the same arrays, so that handing a path over copies no coordinates. */
export class PathBuilder {
  #positions = new Float64Array(0);
  #sites = new Uint32Array(0);
  /** Each brush of the present path with the vertex where it takes over, since most vertices keep the last one. */
  #brushChanges: { readonly brush: Brush; readonly from: number }[] = [];
  #brush: Brush | null = null;
  #count = 0;
  /** Where the present path begins, in vertices. */
  #start = 0;

  get length(): number {
    return this.#count;
  }

  add(point: Vec3, brush: Brush, site: SiteId): void {
    this.addAt(point[0], point[1], point[2], brush, site);
  }

  addAt(x: number, y: number, z: number, brush: Brush, site: SiteId): void {
    requireNear(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)));
    if (this.#start + this.#count === this.#sites.length) this.#makeRoom();
    const index = this.#start + this.#count;
    this.#positions[3 * index] = x;
    this.#positions[3 * index + 1] = y;
    this.#positions[3 * index + 2] = z;
    this.#sites[index] = site;
    if (brush !== this.#brush) this.#brushChanges.push({ brush: (this.#brush = brush), from: this.#count });
    this.#count++;
  }

  get first(): Vec3 | undefined {
    return this.length ? pointAt(this.#positions, this.#start) : undefined;
  }

  /** The vertices so far. Later ones do not change it. */
  toPath(): Path {
    const [start, length, brushChanges] = [this.#start, this.length, this.#brushChanges];
    const brushes = new Array<Brush>(length);
    brushChanges.forEach(({ brush, from }, i) => {
      const to = brushChanges[i + 1]?.from ?? length;
      for (let vertex = from; vertex < to; vertex++) brushes[vertex] = brush;
    });
    return {
      positions: this.#positions.subarray(3 * start, 3 * (start + length)),
      brushes,
      sites: this.#sites.subarray(start, start + length),
    };
  }

  clear(): void {
    this.#start += this.length;
    this.#count = 0;
    this.#brushChanges = [];
    this.#brush = null;
  }

  #makeRoom(): void {
    const [positions, sites, start] = [this.#positions, this.#sites, this.#start];
    const room = Math.max(64, 3 * this.length);
    this.#positions = allocate(Float64Array, 3 * room);
    this.#positions.set(positions.subarray(3 * start));
    this.#sites = allocate(Uint32Array, room);
    this.#sites.set(sites.subarray(start));
    this.#start = 0;
  }
}

export interface Vertex {
  readonly point: Vec3;
  readonly brush: Brush;
  readonly site: SiteId;
}

export function verticesOf({ positions, brushes, sites }: Path): Vertex[] {
  return brushes.map((brush, i) => ({ point: pointAt(positions, i), brush, site: sites[i] }));
}

export function pathThrough(vertices: readonly Vertex[]): Path {
  const builder = new PathBuilder();
  for (const { point, brush, site } of vertices) builder.add(point, brush, site);
  return builder.toPath();
}

export const EMPTY_PATH = pathThrough([]);

export function looksAlike(a: Brush, b: Brush): boolean {
  if (a === b) return true;
  return a.radius === b.radius && a.innerRadius === b.innerRadius && distance(a.colour, b.colour) === 0;
}
