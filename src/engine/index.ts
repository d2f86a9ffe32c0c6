export { buildProgram, checkPrint, exportBuilt, runProgram } from './library.js';
export { traceProgram } from './tracer.js';

export type { ExportedFile, ExportFormat, ExportOptions } from '../formats/export/options.js';
export type { Bounds } from '../geometry/math/bounds.js';
export type { Measures } from '../geometry/measure/measure.js';
export type { PartMesh } from '../geometry/mesh/mesh.js';
export type { Vec3 } from '../geometry/math/vector.js';
export type { FindingKind } from '../geometry/printing/report.js';
export type { WalkedPath } from '../geometry/world.js';
export type { Slider } from '../interpreter/sliders.js';
export type { CallSite as Site } from '../language/runtime/sites.js';
export type { Program, Span } from '../language/source.js';
export type {
  MeasuredModel as UnitedModel,
  PrintCheck,
  Problem,
  WordedBuilt as Built,
  WordedRunResult as RunResult,
} from './library.js';
export type { PrintOptions } from './print-summary.js';
export type { Pose, Scene } from './result.js';
export type { Trace, TraceStep as Step, Variable } from './trace.js';
