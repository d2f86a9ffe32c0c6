export { buildProgram, runProgram } from './run.js';
export { exportBuilt } from './export.js';
export { traceProgram } from './trace/tracer.js';

export type { ExportedFile, ExportFormat, ExportOptions } from '../formats/export/options.js';
export type { Bounds, Measures, PartMesh, UnitedModel } from '../geometry/model/shapes.js';
export type { Vec3 } from '../geometry/solid.js';
export type { Problem, Span } from '../language/problem.js';
export type { Built, Pose, Program, RunResult, Scene, Site, Slider, WalkedPath } from './result.js';
export type { Step, Trace, Variable } from './trace/trace.js';
