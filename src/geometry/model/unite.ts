import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import { message } from '../../messages/message.js';
import { Workshop } from '../booleans/arena.js';
import { hasSquareCrack } from '../booleans/cracks.js';
import { Booleans, inPercents, type Progress, share } from '../booleans/evaluator.js';
import type { Gluing } from '../booleans/glue.js';
import { convexHull } from '../booleans/hull.js';
import { type Blank, checkedBounds } from '../booleans/operands.js';
import { flattenParts, type PartRecipe, type Recipe } from '../csg/flatten.js';
import { mergeLeaves } from '../csg/preview.js';
import type { Placement } from '../csg/solid.js';
import { type Bounds, FLOAT_STEP, reachOf, sizeOf } from '../math/bounds.js';
import { measureMeshes, type Measures } from '../measure/measure.js';
import type { PartMesh } from '../mesh/mesh.js';
import { type Surface, toPartMesh, toSurface, withoutFlatFaces } from '../mesh/welded-mesh.js';
import { mend } from '../repair/repair.js';
import { ModelError } from '../support/errors.js';
import type { SiteId } from '../support/site.js';

/** The model after every boolean. */
export interface UnitedModel {
  /** For each part, its solid and then its sheets. */
  readonly meshes: readonly PartMesh[];
  /** The parts united with each other, as one file holds them. With one part, this is `meshes`. */
  readonly whole: readonly PartMesh[];
  /** Of the whole. */
  readonly measures: Measures;
  /** Two points for each edge that has a face on one side only. */
  readonly openEdges: Float32Array;
  /** The thinnest rod or wall that was added, of those whose thickness is known. */
  readonly thinnest: { readonly thickness: number; readonly site: SiteId } | null;
}

/** Enough to close up the strips that gluing leaves. */
const GRAINS_MENDED = 3;
/** In millimetres: less than any printer can make. */
const SPECK = 0.01;

export function unite(
  wasm: ManifoldToplevel,
  placements: readonly Placement[],
  onProgress: Progress = () => {},
): UnitedModel | null {
  const progress = inPercents(onProgress);
  const parts = flattenParts(placements, (recipe) => convexHull(wasm, recipe));
  const attempt = (gluing: Gluing) =>
    Workshop.use(wasm, (workshop) => join(workshop, parts, gluing, progress));
  let joined = attempt('slanted');
  // Manifold nearly always joins flush faces that are square to an axis, and exactly. This is for when it has not.
  if (joined.flawed) joined = attempt('all');
  const { meshes, whole, blanks } = joined;
  const surveyed = measureMeshes(whole);
  progress(1);
  // A speck may vanish without a word, as the last twigs of a fractal do, unless it was all there was.
  const lost = blanks.find(({ bounds }) => isLostInRounding(bounds, surveyed ? SPECK : 0));
  if (lost) throw new ModelError(message('too-far'), lost.site);
  return surveyed && { meshes, whole, ...surveyed, thinnest: thinnestOf(parts) };
}

interface Joined extends Pick<UnitedModel, 'meshes' | 'whole'> {
  readonly blanks: readonly Blank[];
  readonly flawed: boolean;
}

function join(workshop: Workshop, parts: readonly PartRecipe[], gluing: Gluing, progress: Progress): Joined {
  const recipes = parts.map(({ steps }): Recipe => ({ kind: 'steps', steps }));
  const booleans = new Booleans(workshop, recipes, gluing);
  const tolerance = GRAINS_MENDED * booleans.grain;
  let cracked = false;
  const finish = (surface: Surface, part: string) => {
    const mended = mend(surface, tolerance);
    cracked ||= booleans.blanks.size > 1 && hasSquareCrack(mended, tolerance);
    return toPartMesh(mended, part, false);
  };
  const made: Manifold[] = [];
  const ofParts = parts.map((part, index) => {
    let surface = parts.length === 1 ? booleans.loneSurface(part.steps) : null;
    if (!surface) {
      made.push(booleans.make(recipes[index], share(progress, index, 1.1 * parts.length)));
      surface = workshop.takeOut(made[index]);
    }
    return [finish(surface, part.part), sheetsOf(part)];
  });
  const meshes = withFaces(ofParts.flat());
  let whole = meshes;
  if (meshes.filter(({ sheet }) => !sheet).length > 1) {
    const together = finish(workshop.takeOut(workshop.own(workshop.wasm.Manifold.union(made))), '');
    whole = [together, ...meshes.filter(({ sheet }) => sheet)];
  }
  return { meshes, whole, blanks: [...booleans.blanks.values()], flawed: cracked || workshop.dented };
}

function withFaces(meshes: PartMesh[]): PartMesh[] {
  return meshes.filter(({ triangles }) => triangles.length > 0);
}

function sheetsOf({ part, sheets }: PartRecipe): PartMesh {
  const merged = mergeLeaves(sheets, part, true);
  let start = 0;
  for (const { mesh, site } of sheets)
    checkedBounds(merged.positions.subarray(start, (start += mesh.positions.length)), site);
  return toPartMesh(withoutFlatFaces(toSurface(merged)), part, true);
}

function thinnestOf(parts: readonly PartRecipe[]): UnitedModel['thinnest'] {
  const known = parts.flatMap(({ thicknesses }) => thicknesses).filter(({ thickness }) => thickness > 0);
  return known.length > 0 ? known.reduce((a, b) => (b.thickness < a.thickness ? b : a)) : null;
}

function isLostInRounding(bounds: Bounds, leastThatMatters: number): boolean {
  const thinnest = Math.min(...sizeOf(bounds));
  const step = reachOf(bounds) * FLOAT_STEP;
  // A piece that is flat but for noise is thin too, but it is not small.
  return thinnest > leastThatMatters && thinnest < step && Math.max(...sizeOf(bounds)) < 1000 * step;
}
