import { message, type Message } from '../../messages/message.js';
import type { PartMesh } from '../mesh/mesh.js';
import type { UnitedModel } from '../model/united-model.js';
import { estimatePrint } from './estimate.js';
import type { Fault } from './fault.js';
import { inspect, type Inspection, kindsOf, type SolidInspection } from './inspect.js';
import type { FindingKind, PrintFinding, PrintReport, PrintSetup } from './report.js';
import { isTooLarge, largestSiteOf } from './size.js';

const MOST_PAINTED_FACES = 200_000;

/** What to know before printing a model as it would be exported. It is advice: nothing here stops an export. */
export function checkPrint(model: UnitedModel, setup: PrintSetup): PrintReport {
  const inspection = inspect(model, setup);
  const { solid } = inspection;
  const { printer } = setup;
  const unchecked = solid?.unchecked ?? [];
  return {
    findings: kindsOf(inspection).map((kind) => findingOf(kind, model, inspection, setup)),
    unchecked,
    ...(solid ? estimatePrint(solid.layers, printer, solid.layerHeight) : { minutes: 0, grams: 0 }),
    layerCount: solid ? solid.layers.length * Math.round(solid.layerHeight / printer.layerHeight) : 0,
    layerHeight: printer.layerHeight,
  };
}

function findingOf(
  kind: FindingKind,
  { whole }: UnitedModel,
  { fit, sheets, solid }: Inspection,
  { bed: [width, depth, height] }: PrintSetup,
): PrintFinding {
  if (kind === 'size') {
    const words = isTooLarge(fit)
      ? message('finding-too-large', { width, depth, height })
      : message('finding-tiny');
    const site = largestSiteOf(whole);
    const facesOf = ({ sites }: PartMesh) => [...sites.keys()].filter((face) => sites[face] === site);
    const patch = patchOf(whole.map((mesh) => [mesh, facesOf(mesh)]));
    return { kind, message: words, site, supportable: false, patch };
  }
  if (kind === 'open') {
    const patch = patchOf(sheets.map((sheet) => [sheet, [...sheet.sites.keys()]]));
    return { kind, message: message('finding-open'), site: sheets[0].sites[0], supportable: false, patch };
  }
  const { mesh } = solid!;
  const [faults, words] = describe(kind, solid!);
  const supportable =
    (kind === 'island' || kind === 'overhang') && !solid![kind].some(({ sealed }) => sealed);
  return {
    kind,
    message: words,
    site: faults[0].site,
    supportable,
    patch: patchOf(faults.map(({ faces }) => [mesh, faces])),
  };
}

/** The faults to paint, with the one that the sentence speaks of first. */
function describe(
  kind: Exclude<FindingKind, 'size' | 'open'>,
  { footing, island, overhang, thin, pieces }: SolidInspection,
): [readonly Fault[], Message] {
  switch (kind) {
    case 'footing':
      return [footing, message('finding-footing', { cause: footing[0].cause })];
    case 'island':
      return [
        island,
        message(island[0].floats ? 'finding-floating' : 'finding-island', { count: island.length }),
      ];
    case 'overhang': {
      const sealed = overhang.filter((fault) => fault.sealed);
      if (sealed.length === 0) return [overhang, message('finding-overhang', { count: overhang.length })];
      return [[...sealed, ...overhang.filter((fault) => !fault.sealed)], message('finding-sealed-roof')];
    }
    case 'thin':
      return [thin, message('finding-thin', { thickness: thin[0].thickness, needed: thin[0].needed })];
    case 'pieces':
      return [
        pieces.faults,
        message(pieces.touching ? 'finding-touching' : 'finding-pieces', { count: pieces.count }),
      ];
  }
}

function patchOf(places: readonly [PartMesh, readonly number[]][]): Float32Array {
  const count = places.reduce((sum, [, faces]) => sum + faces.length, 0);
  const patch = new Float32Array(9 * Math.min(count, MOST_PAINTED_FACES));
  let end = 0;
  for (const [{ positions, triangles }, faces] of places) {
    for (const face of faces) {
      if (end === patch.length) return patch;
      for (let i = 0; i < 9; i++)
        patch[end++] = positions[3 * triangles[3 * face + Math.floor(i / 3)] + (i % 3)];
    }
  }
  return patch;
}
