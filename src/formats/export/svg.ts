import { boundsOf, sizeOf } from '../../geometry/math/bounds.js';
import { sliceAt } from '../../geometry/measure/slice.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { WalkedPath } from '../../geometry/world.js';
import { isPlanLine, planAxes } from './plan.js';
import { TextWriter, xmlText } from './text.js';

/** On the page, in millimetres: y runs down. */
type Point = readonly [x: number, y: number];

const MARGIN = 5;
const LABEL_HEIGHT = 4;
/** No letter of a usual font is wider than it is high, and few are as wide as this share. */
const LETTER_WIDTH = 0.7;
/** Laser cutters tell a cut from a mark by colour. */
const STYLES = {
  cut: 'fill="none" stroke="#ff0000" stroke-width="0.1"',
  line: 'fill="none" stroke="#000000" stroke-width="0.3" stroke-linejoin="round" stroke-linecap="round"',
  guide: 'fill="none" stroke="#2563eb" stroke-width="0.2" stroke-dasharray="2 1.5"',
  label: `fill="#555555" font-family="sans-serif" font-size="${LABEL_HEIGHT}" text-anchor="middle"`,
};

const text = (x: number) => String(Number(x.toFixed(4)));

/** Collects groups of elements, and makes the page just large enough for them. */
class Drawing {
  readonly #groups = new Map<keyof typeof STYLES, string[]>();
  readonly #covered: number[] = [];

  path(style: keyof typeof STYLES, points: readonly Point[], closed: boolean, title = ''): void {
    const data = `M${points.map(([x, y]) => `${text(x)} ${text(y)}`).join('L')}${closed ? 'Z' : ''}`;
    this.#add(style, `<path d="${data}">${title && `<title>${xmlText(title)}</title>`}</path>`, points);
  }

  /** Writes the name along the middle of a line, never upside down. */
  label(name: string, from: Point, to: Point): void {
    const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const slope = Math.atan((to[1] - from[1]) / (to[0] - from[0])) || 0;
    const half = (name.length * LETTER_WIDTH * LABEL_HEIGHT) / 2;
    const ends = [-half, half].map((far): Point => [x + far * Math.cos(slope), y + far * Math.sin(slope)]);
    const place = `translate(${text(x)} ${text(y)}) rotate(${text((slope * 180) / Math.PI)})`;
    this.#add('label', `<text transform="${place}" y="-1">${xmlText(name)}</text>`, ends);
  }

  toBytes(title: string): Uint8Array | null {
    const bounds = boundsOf([this.#covered]);
    if (!bounds) return null;
    const [width, height] = sizeOf(bounds).map((side) => text(side + 2 * MARGIN));
    const [left, top] = bounds.min.map((edge) => text(edge - MARGIN));
    const file = new TextWriter();
    file.line('<?xml version="1.0" encoding="UTF-8"?>');
    file.line(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${left} ${top} ${width} ${height}">`,
    );
    file.line(`<title>${xmlText(title)}</title>`);
    for (const [style, elements] of this.#groups) {
      file.line(`<g id="${style}s" ${STYLES[style]}>`);
      for (const element of elements) file.line(element);
      file.line('</g>');
    }
    file.line('</svg>');
    return file.toBytes();
  }

  #add(style: keyof typeof STYLES, element: string, points: readonly Point[]): void {
    if (!this.#groups.has(style)) this.#groups.set(style, []);
    this.#groups.get(style)!.push(element);
    for (const [x, y] of points) this.#covered.push(x, y, 0);
  }
}

export function writePlan(paths: readonly WalkedPath[], scale: number, title: string): Uint8Array | null {
  const lines = paths.filter(isPlanLine);
  const [across, up] = planAxes(lines);
  const drawing = new Drawing();
  const drawn = lines.map(({ positions, role, name }) => {
    const points = Array.from({ length: positions.length / 3 }, (_, i): Point => [
      scale * positions[3 * i + across],
      -scale * positions[3 * i + up],
    ]);
    const closed = points.length > 3 && apart(points[0], points.at(-1)!) < 1e-4;
    return { points, closed, role, name };
  });
  for (const { points, closed, role, name } of innerFirst(drawn, (line) =>
    line.closed ? line.points : [],
  )) {
    drawing.path(role === 'guide' ? 'guide' : 'line', closed ? points.slice(0, -1) : points, closed, name);
    if (name) drawing.label(name, ...labelPlace(points));
  }
  return drawing.toBytes(title);
}

/**
 * A laser cuts in the file's order, and a piece drops out once its outline is cut. Whatever lies inside an outline has
 * a smaller box, so the smallest go first.
 */
function innerFirst<Item>(items: readonly Item[], outlineOf: (item: Item) => readonly Point[]): Item[] {
  const sized = items.map((item) => {
    const bounds = boundsOf([outlineOf(item).flatMap(([x, y]) => [x, y, 0])]);
    const [width, height] = bounds ? sizeOf(bounds) : [0, 0];
    return { item, area: width * height };
  });
  return sized.sort((a, b) => a.area - b.area).map(({ item }) => item);
}

const apart = (a: Point, b: Point) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The longest stretch; of a curve's many equal ones, one near the middle. */
function labelPlace(points: readonly Point[]): [Point, Point] {
  const merit = (i: number) =>
    apart(points[i], points[i + 1] ?? points[i]) * (2 - Math.abs((i + 1) / points.length - 0.5));
  const best = points.reduce((found, _, i) => (merit(i) > merit(found) ? i : found), 0);
  return [points[best], points[best + 1] ?? points[best]];
}

export function writeCut(
  meshes: readonly PartMesh[],
  height: number | undefined,
  title: string,
): Uint8Array | null {
  const bounds = boundsOf(meshes.map(({ positions }) => positions))!;
  const drawing = new Drawing();
  const z = bounds.min[2] + (height ?? sizeOf(bounds)[2] / 2);
  const outlines = meshes.flatMap((mesh) => (mesh.sheet ? [] : sliceAt(mesh, z)));
  for (const outline of innerFirst(outlines, (points) => points)) {
    drawing.path(
      'cut',
      outline.map(([x, y]): Point => [x, -y]),
      true,
    );
  }
  return drawing.toBytes(title);
}
