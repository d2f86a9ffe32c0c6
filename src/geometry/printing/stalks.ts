import { mix, pointAt } from '../math/vector.js';
import type { LayerOutline, PrintLayer } from './layers.js';
import { bottomOfFace, type PlacedModel, type PlacedShell, topOfFace } from './placed-model.js';
import { tallestOn } from './stiffness.js';

/** Plastic holds this many times as well as the bed does, so a rod 2 mm across may rise about 50 mm. */
const HOLD_OF_PLASTIC = 3;
/** However fine a stalk is, it may rise this far. Whether it prints at all is for the check of thin places. */
const SHORTEST = 20;
/** In square millimetres: anything stouter may be taller than a printer. */
const STOUTEST = 40;
/** From one layer to the next, a stalk moves no further and its area changes by no more. Anything else is a joint. */
const MOST_SHIFT = 0.5;
const MOST_SWELLING = 1.25;

/** One layer of a stalk. */
interface Section {
  readonly x: number;
  readonly y: number;
  readonly outline: LayerOutline;
  readonly below: Section | undefined;
  /** The height that the stalk may reach, going by its weakest section so far. */
  readonly ceiling: number;
}

/** A rod that rises too far with nothing to brace it, so that it sways under the nozzle. */
export interface Stalk {
  readonly piece: PlacedShell;
  readonly faces: number[];
}

/** The first stalk of each piece. Small outlines are followed upward, layer by layer, until they meet a joint. */
export function findStalks(
  model: PlacedModel,
  layers: readonly PrintLayer[],
  layerHeight: number,
  floor: number,
): Stalk[] {
  if (layers.length * layerHeight <= SHORTEST) return [];
  const stalks = new Map<PlacedShell, { top: Section; z: number }>();
  const pieceOf = ({ vertexBelow }: LayerOutline) => model.shells[model.shellOfVertex[vertexBelow]];
  let previous = new Map<number, Section[]>();
  layers.forEach(({ outlines }, layer) => {
    const z = floor + layer * layerHeight;
    const counts = new Map<PlacedShell, number>();
    for (const piece of outlines.map(pieceOf)) counts.set(piece, (counts.get(piece) ?? 0) + 1);
    const cells = new Map<number, Section[]>();
    for (const outline of outlines) {
      if (outline.area <= 0 || outline.area > STOUTEST) continue;
      const section = sectionOf(outline, z, previous);
      const cell = cellOf(section.x, section.y);
      if (!cells.get(cell)?.push(section)) cells.set(cell, [section]);
      const piece = pieceOf(outline);
      // A piece's only outline in a layer carries all that is above it.
      const carriedTo = counts.get(piece) === 1 ? piece.bounds.max[2] : z;
      const known = stalks.get(piece);
      if (known ? known.top === section.below : carriedTo > section.ceiling)
        stalks.set(piece, { top: section, z });
    }
    previous = cells;
  });
  return [...stalks].map(([piece, { top, z }]) => ({
    piece,
    faces: facesAlong(model, piece, top, z, layerHeight),
  }));
}

const cellOf = (x: number, y: number): number => Math.floor(x) * 2 ** 20 + Math.floor(y);

function sectionOf(outline: LayerOutline, z: number, previous: ReadonlyMap<number, Section[]>): Section {
  const [x, y] = middleOf(outline);
  const shifts = [-MOST_SHIFT, MOST_SHIFT];
  const below = shifts
    .flatMap((dx) => shifts.flatMap((dy) => previous.get(cellOf(x + dx, y + dy)) ?? []))
    .find(
      (other) =>
        Math.hypot(other.x - x, other.y - y) <= MOST_SHIFT &&
        Math.abs(Math.log(other.outline.area / outline.area)) <= Math.log(MOST_SWELLING),
    );
  const reach = Math.max(SHORTEST, HOLD_OF_PLASTIC * tallestOn([outline]));
  return { x, y, outline, below, ceiling: Math.min(below?.ceiling ?? Infinity, z + reach) };
}

function middleOf({ points }: LayerOutline): [x: number, y: number] {
  const [least, most] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (let i = 0; i < points.length; i++) {
    least[i % 2] = Math.min(least[i % 2], points[i]);
    most[i % 2] = Math.max(most[i % 2], points[i]);
  }
  return [(least[0] + most[0]) / 2, (least[1] + most[1]) / 2];
}

/** The faces that rise through the sections from `top` down. */
function facesAlong(
  model: PlacedModel,
  piece: PlacedShell,
  top: Section,
  topZ: number,
  layerHeight: number,
): number[] {
  const { positions, triangles } = model;
  const sections: Section[] = [];
  for (let section: Section | undefined = top; section; section = section.below) sections.push(section);
  const faces = piece.faces.filter((face) => {
    const corners = [0, 1, 2].map((corner) => pointAt(positions, triangles[3 * face + corner]));
    const [low, , high] = corners.sort((a, b) => a[2] - b[2]);
    const z = Math.min(topZ, (low[2] + high[2]) / 2);
    const section = sections.at(Math.round((topZ - z) / layerHeight));
    if (!section || z <= low[2]) return false;
    const [x, y] = mix(low, high, (z - low[2]) / (high[2] - low[2]));
    return Math.hypot(x - section.x, y - section.y) <= section.outline.perimeter / 2;
  });
  // The long faces of a head begin at the stalk's top, and are left out if it has faces of its own.
  const own = faces.filter((face) => (bottomOfFace(model, face) + topOfFace(model, face)) / 2 <= topZ);
  return own.length > 0 ? own : faces;
}
