import type { CrossSection, ManifoldToplevel, Vec2 } from 'manifold-3d';
import { applyEdits } from '../csg/edits.js';
import type { FaceSource, WeldedMesh } from '../mesh/welded-mesh.js';
import type { ReportProgress } from '../support/progress.js';
import { PrismFaces } from './faces.js';
import { nestOutlines } from './nesting.js';
import type { PrismEdit } from './prism.js';
import { Regions } from './regions.js';
import { WallSources } from './wall-sources.js';

// Booleans of upright prisms need no work in three dimensions. Their tops and bottoms cut space into slabs, and in
// each slab the model is one flat region. Its walls are that region's outline, and its caps are wherever one slab's
// region is not the next one's. Manifold is slowest on just these models, whose faces share planes.

/** Clipper2 rounds to eight decimals, so a model is scaled until its epsilon is this. */
const SCALED_EPSILON = 2 ** -10;
const TOLERANCE = 1e-6;
/** Further out, doubles no longer hold those decimals. */
const FARTHEST = 1e7;
/** Towers of many heights are cut into so many slabs that Manifold is quicker. */
const MOST_SLABS_FOR_EACH_PRISM = 6;

/** The mesh that adding and subtracting prisms makes. Null if this way is slow, or does not give a closed mesh. */
export function combinePrisms(
  wasm: ManifoldToplevel,
  prisms: readonly PrismEdit[],
  epsilon: number,
  progress: ReportProgress,
): WeldedMesh | null {
  const scale = SCALED_EPSILON / epsilon;
  const edits = prisms.map((prism) => scaled(prism, scale));
  const isTooFar = ([x, y]: Vec2) => Math.max(Math.abs(x), Math.abs(y)) > FARTHEST;
  if (edits.some(({ outlines }) => outlines.some((outline) => outline.some(isTooFar)))) return null;
  const levels = [...new Set(edits.flatMap(({ bottom, top }) => [bottom, top]))].sort((a, b) => a - b);
  const slabs = slabsOf(edits, levels);
  if (!slabs) return null;

  const regions = new Regions(wasm);
  const faces = new PrismFaces(TOLERANCE);
  function addCaps(cap: CrossSection, z: number, facesUp: boolean, groups: readonly PrismEdit[][]): void {
    if (cap.isEmpty() || groups.length === 0) return;
    if (groups.length === 1) {
      for (const area of nestOutlines(cap.toPolygons())) faces.addCap(area, z, facesUp, groups[0][0].source);
      return;
    }
    const [first, rest] = [groups.slice(0, groups.length >> 1), groups.slice(groups.length >> 1)];
    const covered = regions.covering(first.flat());
    addCaps(regions.intersection(cap, covered), z, facesUp, first);
    addCaps(regions.difference(cap, covered), z, facesUp, rest);
  }

  try {
    let below = regions.covering([]);
    levels.forEach((z, level) => {
      const runs = runsOf(slabs[level]).map((run) => ({ adds: run[0].adds, shape: regions.covering(run) }));
      const above = applyEdits(runs, regions) ?? regions.covering([]);
      const nearby = [...(slabs[level - 1] ?? []), ...slabs[level]];
      addCaps(regions.difference(below, above), z, true, capSources(nearby, z, true));
      addCaps(regions.difference(above, below), z, false, capSources(nearby, z, false));
      if (!above.isEmpty()) addWalls(faces, above, slabs[level], z, levels[level + 1]);
      below = above;
      progress((level + 1) / levels.length);
    });
  } finally {
    regions.free();
  }
  return faces.closedMesh(1 / scale);
}

function scaled(edit: PrismEdit, scale: number): PrismEdit {
  const outlines = edit.outlines.map((outline) => outline.map(([x, y]): Vec2 => [x * scale, y * scale]));
  return { ...edit, outlines, bottom: edit.bottom * scale, top: edit.top * scale };
}

/** For each level, the prisms that pass through the slab above it. Null if they come to too many. */
function slabsOf(edits: readonly PrismEdit[], levels: readonly number[]): PrismEdit[][] | null {
  const numbers = new Map(levels.map((z, level) => [z, level]));
  const slabs = levels.map((): PrismEdit[] => []);
  let room = MOST_SLABS_FOR_EACH_PRISM * edits.length;
  for (const edit of edits) {
    for (let level = numbers.get(edit.bottom)!; levels[level] < edit.top; level++) {
      if (--room < 0) return null;
      slabs[level].push(edit);
    }
  }
  return slabs;
}

/** Groups the edits in a row that all add, or all subtract. */
function runsOf(edits: readonly PrismEdit[]): PrismEdit[][] {
  const runs: PrismEdit[][] = [];
  for (const edit of edits) {
    if (runs.at(-1)?.[0].adds === edit.adds) runs.at(-1)!.push(edit);
    else runs.push([edit]);
  }
  return runs;
}

/** The prisms that can make a cap at `z`, grouped by source, in order of their claim: material, latest first, then cutters. */
function capSources(edits: readonly PrismEdit[], z: number, facesUp: boolean): PrismEdit[][] {
  const groups = new Map<FaceSource, PrismEdit[]>();
  const ending = edits.filter(({ adds, top, bottom }) => (adds === facesUp ? top : bottom) === z).reverse();
  for (const edit of ending.sort((a, b) => Number(b.adds) - Number(a.adds))) {
    if (!groups.get(edit.source)?.push(edit)) groups.set(edit.source, [edit]);
  }
  return [...groups.values()];
}

function addWalls(
  faces: PrismFaces,
  region: CrossSection,
  edits: readonly PrismEdit[],
  bottom: number,
  top: number,
): void {
  const sources = new WallSources(edits, TOLERANCE);
  for (const outline of region.toPolygons()) {
    let from = outline[outline.length - 1];
    for (const corner of outline) {
      for (const { end, source } of sources.along(from, corner)) {
        faces.addWall(from, end, bottom, top, source);
        from = end;
      }
    }
  }
}
