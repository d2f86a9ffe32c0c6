import type { Manifold, ManifoldToplevel } from 'manifold-3d';
import type { Placement } from '../solid.js';
import { checkedBounds, type Blank } from './blanks.js';
import { Booleans, inPercents, share, type Progress } from './booleans.js';
import { FLOAT_STEP, reachOf, sizeOf } from './bounds.js';
import { convexHull } from './hull.js';
import { survey } from './measure.js';
import { mend } from './mend.js';
import { ModelError } from './model-error.js';
import { mergePieces } from './preview.js';
import { readRecipes, type PartRecipe, type Recipe } from './recipe.js';
import type { PartMesh, UnitedModel } from './shapes.js';
import { toPartMesh, toSurface, withoutFlatFaces, type Surface } from './surface.js';
import { Workshop } from './workshop.js';

/** Enough to close up the strips that gluing leaves. */
const GRAINS_MENDED = 3;

export function unite(
  wasm: ManifoldToplevel,
  placements: readonly Placement[],
  onProgress: Progress = () => {},
): UnitedModel | null {
  const progress = inPercents(onProgress);
  const parts = readRecipes(placements, (recipe) => convexHull(wasm, recipe));
  const recipes = parts.map(({ steps }): Recipe => ({ kind: 'steps', steps }));
  return Workshop.use(wasm, (workshop) => {
    const booleans = new Booleans(workshop, recipes);
    const finish = (surface: Surface, part: string) =>
      toPartMesh(mend(surface, GRAINS_MENDED * booleans.grain), part, false);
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
      const together = finish(workshop.takeOut(workshop.own(wasm.Manifold.union(made))), '');
      whole = [together, ...meshes.filter(({ sheet }) => sheet)];
    }
    const surveyed = survey(whole);
    progress(1);
    if (surveyed) return { meshes, whole, ...surveyed, thinnest: thinnestOf(parts) };
    const lost = [...booleans.blanks.values()].find(isLostInRounding);
    if (lost) throw new ModelError('too-far', lost.site);
    return null;
  });
}

function withFaces(meshes: PartMesh[]): PartMesh[] {
  return meshes.filter(({ triangles }) => triangles.length > 0);
}

function sheetsOf({ part, sheets }: PartRecipe): PartMesh {
  const merged = mergePieces(sheets, part, true);
  let start = 0;
  for (const { mesh, site } of sheets)
    checkedBounds(merged.positions.subarray(start, (start += mesh.positions.length)), site);
  return toPartMesh(withoutFlatFaces(toSurface(merged)), part, true);
}

function thinnestOf(parts: readonly PartRecipe[]): UnitedModel['thinnest'] {
  const known = parts.flatMap(({ thicknesses }) => thicknesses).filter(({ thickness }) => thickness > 0);
  return known.length > 0 ? known.reduce((a, b) => (b.thickness < a.thickness ? b : a)) : null;
}

function isLostInRounding({ bounds }: Blank): boolean {
  const least = Math.min(...sizeOf(bounds));
  return (
    least > 0 && least < reachOf(bounds) * FLOAT_STEP && Math.max(...sizeOf(bounds)) < reachOf(bounds) / 1000
  );
}
