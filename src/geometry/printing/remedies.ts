import type { Solid } from '../csg/solid.js';
import { ORIGIN } from '../math/vector.js';
import type { PartMesh } from '../mesh/mesh.js';
import { weldExact } from '../mesh/weld-exact.js';
import type { ExportTransform } from '../model/export-transform.js';
import type { Kernel } from '../model/kernel.js';
import type { UnitedModel } from '../model/united-model.js';
import { slabBelow } from '../primitives/cutters.js';
import { ModelError } from '../support/errors.js';
import { findFootingFaults } from './footing.js';
import {
  inspect,
  type Inspection,
  kindsOf,
  type SolidInspection,
  STANCE_KINDS,
  stanceOf,
} from './inspect.js';
import { isUnderside } from './overhangs.js';
import { areaOfFaces, bottomOfFace, placeOnBed, topOfFace } from './placed-model.js';
import type { FindingKind, PrintSetup, Remedy } from './report.js';
import { sidesToTry } from './sides.js';
import { fitOf, isTiny, isTooLarge, SMALLEST_USEFUL } from './size.js';

/** Each sort of remedy is tried this often, and less on a model so detailed that the tries would pass `MOST_FACES_TRIED`. */
const MOST_TRIES = 8;
const MOST_FACES_TRIED = 600_000;
/** Leaves a rim of bed free, for the line that a printer draws round its work. */
const SHARE_OF_BED = 0.95;
/** Cutting off more than this share of its height makes it another model. */
const DEEPEST_CUT = 1 / 3;
/** Supports hold a model that stands badly if they have this much underside to hold it by, in square millimetres. */
const LEAST_SUPPORTED = 5;

/** A model with its faults. */
interface Trial {
  readonly model: UnitedModel;
  readonly setup: PrintSetup;
  readonly inspection: Inspection;
  readonly kinds: readonly FindingKind[];
  readonly tries: number;
}

/** The changes that help a model to print, the least drastic first. Each has been tried, and the model judged again. */
export function findRemedies(model: UnitedModel, setup: PrintSetup, kernel: Kernel): Remedy[] {
  const inspection = inspect(model, setup);
  const tries = Math.max(1, Math.min(MOST_TRIES, Math.floor(MOST_FACES_TRIED / model.measures.triangles)));
  const trial: Trial = { model, setup, inspection, kinds: kindsOf(inspection), tries };
  return [turn(trial), shrink(trial), enlarge(trial), cut(trial, kernel), supports(trial)].filter(
    (remedy) => remedy !== null,
  );
}

/** The kinds that a change removed. Null unless those include all of `wanted`, and it brought no new one. */
function curesOf(
  { inspection, kinds }: Trial,
  after: Inspection,
  wanted: readonly FindingKind[],
): FindingKind[] | null {
  const suspected = (of: Inspection) => [...kindsOf(of), ...(of.solid?.unchecked ?? [])];
  const [before, left] = [suspected(inspection), suspected(after)];
  const cures = kinds.filter((kind) => !left.includes(kind));
  const helps = cures.length > 0 && wanted.every((kind) => !left.includes(kind));
  return helps && left.every((kind) => before.includes(kind)) ? cures : null;
}

function transformed(
  trial: Trial,
  kind: 'turn' | 'enlarge' | 'shrink',
  transform: ExportTransform,
  wanted: readonly FindingKind[],
): Remedy | null {
  const cures = curesOf(trial, inspect(trial.model, { ...trial.setup, transform }), wanted);
  return cures && { kind, transform, cures };
}

const standsBadly = ({ kinds }: Trial): boolean => STANCE_KINDS.some((kind) => kinds.includes(kind));

function turn(trial: Trial): Remedy | null {
  const { model, setup, inspection } = trial;
  const { solid, fit } = inspection;
  if (!solid || !(standsBadly(trial) || isTooLarge(fit))) return null;
  const unturned = { ...setup.transform, rotation: undefined };
  const transforms = sidesToTry(placeOnBed(solid.mesh, unturned)).map((rotation) => ({
    ...unturned,
    rotation: rotation.degrees === 0 ? undefined : rotation,
    onBed: true,
  }));
  for (const transform of transforms.slice(0, trial.tries)) {
    if (!standsBadly(trial) && isTooLarge(fitOf(model, { ...setup, transform }))) continue;
    const stance = stanceOf(placeOnBed(solid.mesh, transform), setup.printer);
    if (STANCE_KINDS.some((kind) => stance[kind].length > 0)) continue;
    const remedy = transformed(trial, 'turn', transform, STANCE_KINDS);
    if (remedy) return remedy;
  }
  return null;
}

/** Rounds to two digits, so that a size is easy to read and to type. */
function rounded(value: number, round: (digits: number) => number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((round(Number((value / unit).toFixed(2))) * unit).toPrecision(2));
}

function shrink(trial: Trial): Remedy | null {
  const { setup, inspection } = trial;
  if (!isTooLarge(inspection.fit)) return null;
  const scale = rounded((setup.transform.scale ?? 1) * inspection.fit.room * SHARE_OF_BED, Math.floor);
  return transformed(trial, 'shrink', { ...setup.transform, scale }, ['size']);
}

/** Something tiny is made the size of a thumb if it can be, and a thin wall just thick enough. */
function enlarge(trial: Trial): Remedy | null {
  const { model, setup, inspection, kinds } = trial;
  if (!isTiny(inspection.fit) && !kinds.includes('thin')) return null;
  const thickening = ({ solid }: Inspection) =>
    (solid?.thin ?? []).reduce((most, { needed, thickness }) => Math.max(most, needed / thickness), 1);
  let scale = setup.transform.scale ?? 1;
  let factor = Math.max(
    thickening(inspection),
    isTiny(inspection.fit) ? (6 * SMALLEST_USEFUL) / inspection.fit.longestSide : 1,
  );
  for (let tried = 0; tried < trial.tries && factor > 1 && factor < Infinity; tried++) {
    scale = rounded(scale * factor, Math.ceil);
    const transform = { ...setup.transform, scale };
    if (isTooLarge(fitOf(model, { ...setup, transform }))) return null;
    const after = inspect(model, { ...setup, transform });
    const cures = curesOf(trial, after, ['size', 'thin']);
    if (cures) return { kind: 'enlarge', transform, cures };
    factor = thickening(after);
  }
  return null;
}

/** 0.5, 1, 1.5, 2, 3, … in the program's units, from one layer up to `most`. */
function roundAmounts(least: number, most: number): number[] {
  const amounts: number[] = [];
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= most; power++) {
    const digits = 10 ** power < least * 2 ? [2, 5] : [1, 1.5, 2, 3, 4, 5, 6, 8];
    amounts.push(...digits.map((digit) => Number((digit * 10 ** power).toPrecision(2))));
  }
  return amounts.filter((amount) => amount >= least && amount <= most);
}

/** A program cuts along its own z, so this helps only a model that is printed the way up that it was built. */
function cut(trial: Trial, kernel: Kernel): Remedy | null {
  const { model, setup, inspection, kinds } = trial;
  const { scale = 1, upright, rotation } = setup.transform;
  const { solid, sheets } = inspection;
  if (!solid || sheets.length > 0 || upright || rotation || !standsBadly(trial)) return null;
  const wanted: readonly FindingKind[] = kinds.includes('footing') ? ['footing'] : STANCE_KINDS;
  const { min, max } = model.measures;
  const amounts = roundAmounts(solid.layerHeight / scale, DEEPEST_CUT * (max[2] - min[2]));
  const characteristic = eulerCharacteristicOf(solid);
  const clean = amounts.filter((amount) => !cutsThroughUnderside(solid, amount * scale));
  let tries = trial.tries;
  for (const amount of new Set([...clean.slice(0, 2), ...amounts])) {
    if (!mightCure(solid, setup, amount * scale)) continue;
    if (tries-- === 0) break;
    const shorter = withoutBottom(model, amount, kernel);
    const after = shorter && inspect(shorter, setup);
    const isWhole = after?.solid && eulerCharacteristicOf(after.solid) === characteristic;
    const cures = isWhole && curesOf(trial, after, wanted);
    if (cures) return { kind: 'cut', amount, cures };
  }
  return null;
}

/** It changes when a cut goes through a floor, opens a hollow or breaks a ring. */
function eulerCharacteristicOf({ placed: { triangles } }: SolidInspection): number {
  return new Set(triangles).size - triangles.length / 6;
}

/** Such a cut may only just pass, since the model still spreads flatly from its new base. So it is tried later. */
function cutsThroughUnderside({ placed }: SolidInspection, depth: number): boolean {
  return placed.areas.some(
    (_, face) =>
      isUnderside(placed, face) && bottomOfFace(placed, face) < depth && topOfFace(placed, face) > depth,
  );
}

/** Rules out a cut from the layers that are already there, which is far quicker than making it. */
function mightCure(
  { placed, layers, layerHeight, footing, island, overhang }: SolidInspection,
  { printer }: PrintSetup,
  depth: number,
) {
  const above = layers.slice(Math.round(depth / layerHeight));
  if (findFootingFaults(placed, above, printer, depth).length > 0) return false;
  return (
    footing.length > 0 ||
    [...island, ...overhang].every(({ faces }) =>
      faces.some((face) => bottomOfFace(placed, face) < depth + layerHeight),
    )
  );
}

function withoutBottom(
  { meshes, measures }: UnitedModel,
  amount: number,
  kernel: Kernel,
): UnitedModel | null {
  const slab = slabBelow(measures, measures.min[2] + amount, ORIGIN, { site: 0, reserve() {}, spend() {} });
  const solidOf = (mesh: PartMesh): Solid => ({
    kind: 'shell',
    mesh: { positions: Float64Array.from(mesh.positions), triangles: weldExact(mesh), colors: mesh.colors },
    site: 0,
  });
  try {
    return kernel.unite(
      meshes.flatMap((mesh) => [
        { solid: solidOf(mesh), mode: 'add', part: mesh.part },
        { solid: slab, mode: 'subtract', part: mesh.part },
      ]),
    );
  } catch (error) {
    if (error instanceof ModelError) return null;
    throw error;
  }
}

/** Supports cannot be got out of a sealed hollow, and have nothing to hold on a tower. */
function supports({ inspection: { solid } }: Trial): Remedy | null {
  if (!solid) return null;
  const { placed, layerHeight, footing, island, overhang } = solid;
  const isHeld = ({ cause, piece }: (typeof footing)[number]) => {
    const undersides = piece.faces.filter(
      (face) => isUnderside(placed, face) && topOfFace(placed, face) > layerHeight,
    );
    return cause !== 'tall' && cause !== 'stalk' && areaOfFaces(placed, undersides) >= LEAST_SUPPORTED;
  };
  const cures: FindingKind[] = [];
  if (footing.length > 0 && footing.every(isHeld)) cures.push('footing');
  if (island.length > 0 && !island.some(({ sealed }) => sealed)) cures.push('island');
  if (overhang.length > 0 && !overhang.some(({ sealed }) => sealed)) cures.push('overhang');
  return cures.length > 0 ? { kind: 'supports', cures } : null;
}
