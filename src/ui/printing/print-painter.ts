import type { Scene } from '../../engine/result.js';
import { boundsOf, sizeOf, type Bounds } from '../../geometry/math/bounds.js';
import {
  IDENTITY,
  movedTo,
  transformDirection,
  transformPoint,
  type Matrix,
} from '../../geometry/math/matrix.js';
import { length, mix } from '../../geometry/math/vector.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import { exportedBounds, turnAndScale } from '../../geometry/model/export-transform.js';
import { cutHeightOf, layerOver } from '../../geometry/printing/layers.js';
import type { Workbench } from '../state/workbench.js';
import { sameItems } from '../viewer/displayed-scene.js';
import { marksBelow, marksFor } from './marks.js';
import { transformed } from './pictures.js';
import { isTurned, type Posture, type PrintCheckerState } from './print-checker.js';
import { printedSoFar } from './printed-so-far.js';
import { chosenPrinter } from './printer-choice.js';

/** A run's solids, and the text that made them. */
interface Solids {
  readonly scene: Scene;
  readonly source: string;
  readonly meshes: readonly PartMesh[];
  /** Only united solids can be cut. */
  readonly united: boolean;
}

/** Calls `make` again only when an argument has changed. */
function latest<Args extends unknown[], Made>(make: (...args: Args) => Made): (...args: Args) => Made {
  let last: { args: Args; made: Made } | undefined;
  return (...args) =>
    (last && sameItems(last.args, args) ? last : (last = { args, made: make(...args) })).made;
}

/** The solids at the size they were built, on the side that they will be printed, and then in the middle of the floor. */
function layDown(
  { meshes }: Solids,
  posture: Posture,
): { meshes: readonly PartMesh[]; matrix: Matrix; bounds: Bounds } {
  let matrix = IDENTITY;
  if (isTurned(posture)) {
    const turn = { ...posture, scale: 1 };
    const { min, max } = exportedBounds(meshes, turn)!;
    const [x, y] = mix(min, max, 0.5);
    matrix = movedTo(turnAndScale(turn), [-x, -y, -min[2]]);
    meshes = transformed(meshes, matrix);
  }
  return { meshes, matrix, bounds: boundsOf(meshes.map(({ positions }) => positions))! };
}

function printViewOf({ scene, source }: Solids, laid: ReturnType<typeof layDown>, level: number | null) {
  const { matrix, bounds } = laid;
  const meshes = level === null ? laid.meshes : laid.meshes.map((mesh) => printedSoFar(mesh, level));
  const cursor = {
    position: transformPoint(matrix, scene.cursor.position),
    forward: transformDirection(matrix, scene.cursor.forward),
    up: transformDirection(matrix, scene.cursor.up),
  };
  return { source, scene: { ...scene, meshes, bounds, cursor, faithful: true, paths: [], placements: [] } };
}

/** Has the viewer show the model as it will be printed: on its chosen side, up to a layer, with the findings marked. */
export class PrintPainter {
  /** Of the model that was last painted. */
  layerCount = 0;
  readonly #bench: Workbench;
  #solids: Solids | null = null;
  readonly #layDown = latest(layDown);
  readonly #printView = latest(printViewOf);
  readonly #marksBelow = latest(marksBelow);
  readonly #marks = latest((laid: ReturnType<typeof layDown>, ...patches: Float32Array[]) =>
    marksFor(patches, laid.matrix, length(sizeOf(laid.bounds))),
  );

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  /** `layer` counts from 1, and null is the whole model. */
  paint({ posture, check, pointedAt }: PrintCheckerState, layer: number | null): void {
    const solids = this.#followRun();
    if (!solids) return this.clear();
    const laid = this.#layDown(solids, posture);
    const layerHeight = chosenPrinter().layerHeight / posture.scale;
    this.layerCount = layerOver(sizeOf(laid.bounds)[2], layerHeight);
    const isCut = solids.united && layer !== null && layer < this.layerCount;
    const level = isCut ? laid.bounds.min[2] + cutHeightOf(layer - 1, layerHeight) : null;
    const findings = (check.status === 'done' ? check.report.findings : []).filter(
      ({ kind }) => kind === (pointedAt ?? kind),
    );
    const patches = findings.map(({ patch }) => patch).filter(({ length }) => length > 0);
    const marks = patches.length > 0 ? this.#marks(laid, ...patches) : null;
    const altered = isCut || isTurned(posture);
    this.#bench.showing.set({
      printView: altered ? this.#printView(solids, laid, level) : null,
      printMarks: marks && level !== null ? this.#marksBelow(marks, level) : marks,
      openEdges: !altered && findings.some(({ kind }) => kind === 'open'),
    });
  }

  clear(): void {
    this.layerCount = 0;
    this.#bench.showing.set({ printView: null, printMarks: null, openEdges: false });
  }

  /** A preview that still lacks its booleans is passed over, and the last true shape is held until it has them. */
  #followRun(): Solids | null {
    const { scene, model, resultSource: source, stale, phase } = this.#bench.running.state;
    const meshes = stale || !scene ? [] : (model?.meshes ?? (scene.faithful ? scene.meshes : null));
    if (meshes === this.#solids?.meshes || (!meshes && (phase === 'running' || phase === 'uniting')))
      return this.#solids;
    return (this.#solids =
      scene && meshes?.length ? { scene, source, meshes, united: model !== null } : null);
  }
}
