import type { PartMesh } from '../mesh/mesh.js';
import type { UnitedModel } from '../model/united-model.js';
import { facesAtFault } from './fault.js';
import { findFootingFaults, type FootingFault } from './footing.js';
import { findIslands, type IslandFault } from './islands.js';
import { LayerStack } from './layer-map.js';
import { affordableLayerHeight, type PrintLayer, sliceLayers } from './layers.js';
import { findOverhangs, type OverhangFault } from './overhangs.js';
import { findLoosePieces, type LoosePieces } from './pieces.js';
import { bottomOfFace, placeOnBed, type PlacedModel, shellOfFace, topOfFace } from './placed-model.js';
import type { Printer } from './printers.js';
import type { FindingKind, PrintSetup } from './report.js';
import { type Fit, fitOf, isTiny, isTooLarge } from './size.js';
import { findThinPlaces, narrowestWallOf, slenderFault, type ThinFault } from './thin-places.js';

/** What depends on which side of a model is down. Each list has the worst first. */
export interface Stance {
  readonly layers: readonly PrintLayer[];
  /** More than the printer's if the model is too large to slice that finely. It is then not judged. */
  readonly layerHeight: number;
  readonly footing: readonly FootingFault[];
  readonly island: readonly IslandFault[];
  readonly overhang: readonly OverhangFault[];
  readonly unchecked: readonly FindingKind[];
}

export interface SolidInspection extends Stance {
  readonly mesh: PartMesh;
  readonly placed: PlacedModel;
  readonly thin: readonly ThinFault[];
  readonly pieces: LoosePieces;
}

/** Every fault of a model, not yet put into words. */
export interface Inspection {
  readonly fit: Fit;
  readonly sheets: readonly PartMesh[];
  /** Null for a model of sheets. */
  readonly solid: SolidInspection | null;
}

/** Thin places and necks are not looked for among more faces than this. */
const MOST_FACES = 400_000;
/** The underside round a point that a piece stands on is the same fault, up to this share of the piece's height. */
const FOOT_SHARE = 0.1;

export const STANCE_KINDS = ['footing', 'island', 'overhang'] as const;

export function inspect(model: UnitedModel, setup: PrintSetup): Inspection {
  const mesh = model.whole.find(({ sheet }) => !sheet);
  const parts = model.meshes.filter(({ sheet }) => !sheet);
  return {
    fit: fitOf(model, setup),
    sheets: model.whole.filter(({ sheet }) => sheet),
    solid: mesh ? inspectSolid(mesh, parts, setup) : null,
  };
}

function inspectSolid(
  mesh: PartMesh,
  parts: readonly PartMesh[],
  { transform, printer }: PrintSetup,
): SolidInspection {
  const placed = placeOnBed(mesh, transform);
  const isAffordable = placed.areas.length <= MOST_FACES;
  const thin = isAffordable ? findThinPlaces(placed, printer) : { faults: [], complete: false };
  const thinFaces = facesAtFault(placed, thin.faults);
  const pieces = findLoosePieces(
    placed,
    { solid: mesh, parts },
    isAffordable ? narrowestWallOf(printer) : 0,
    thinFaces,
  );
  const stance = stanceOf(placed, printer);
  // A wall that is too thin to print is too slender as well, and making it thicker mends both.
  const isThinInstead = ({ cause, faces }: FootingFault) =>
    faces.some(
      (face) =>
        thinFaces[face] &&
        (cause === 'stalk' || (cause === 'tall' && bottomOfFace(placed, face) < printer.layerHeight)),
    );
  const footing = stance.footing.filter((fault) => !isThinInstead(fault));
  const unchecked = [...stance.unchecked];
  if (!thin.complete) unchecked.push('thin');
  if (!pieces.complete) unchecked.push('pieces');
  const slender = pieces.slender.map((faces) => slenderFault(placed, faces, printer));
  return { ...stance, footing, unchecked, mesh, placed, thin: [...thin.faults, ...slender], pieces };
}

export function stanceOf(placed: PlacedModel, printer: Printer): Stance {
  const layerHeight = affordableLayerHeight(placed, printer.layerHeight);
  const layers = sliceLayers(placed, layerHeight);
  if (layerHeight > printer.layerHeight)
    return { layers, layerHeight, footing: [], island: [], overhang: [], unchecked: STANCE_KINDS };

  const stack = new LayerStack(layers, layerHeight);
  const footing = findFootingFaults(placed, layers, printer);
  const islands = findIslands(placed, stack);
  const overhangs = findOverhangs(placed, stack, facesAtFault(placed, islands.faults));
  const onPoints = new Set(footing.filter(({ cause }) => cause === 'point').map(({ piece }) => piece));
  const isFoot = ({ faces }: OverhangFault) => {
    const piece = shellOfFace(placed, faces[0]);
    return (
      onPoints.has(piece) &&
      faces.some((face) => bottomOfFace(placed, face) < layerHeight) &&
      faces.every((face) => topOfFace(placed, face) < FOOT_SHARE * piece.bounds.max[2])
    );
  };
  const unchecked: FindingKind[] = [];
  if (!islands.complete) unchecked.push('island');
  if (!overhangs.complete) unchecked.push('overhang');
  const overhang = overhangs.faults.filter((fault) => !isFoot(fault));
  return { layers, layerHeight, footing, island: islands.faults, overhang, unchecked };
}

/** The kinds of fault that were found, the gravest first. */
export function kindsOf({ fit, sheets, solid }: Inspection): FindingKind[] {
  const found: [FindingKind, unknown][] = [
    ['size', isTooLarge(fit) || isTiny(fit)],
    ['open', sheets.length],
    ['pieces', solid?.pieces.faults.length],
    ['footing', solid?.footing.length],
    ['island', solid?.island.length],
    ['thin', solid?.thin.length],
    ['overhang', solid?.overhang.length],
  ];
  return found.filter(([, any]) => any).map(([kind]) => kind);
}
