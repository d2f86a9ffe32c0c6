export { buildProgram, runProgram } from './library.js';
export { exportBuilt } from './export.js';
export { traceProgram } from './trace/tracer.js';

export type { ExportedFile, ExportFormat, ExportOptions } from '../formats/export/options.js';
export type { Bounds, Measures, PartMesh, UnitedModel } from '../geometry/model/shapes.js';
export type { Vec3 } from '../geometry/solid.js';
export type { Span } from '../language/source.js';
export type { Problem, WordedBuilt as Built, WordedRunResult as RunResult } from './library.js';
export type { Pose, Program, Scene, Site, Slider, WalkedPath } from './result.js';
export type { Step, Trace, Variable } from './trace/trace.js';
