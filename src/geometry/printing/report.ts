import type { Message } from '../../messages/message.js';
import type { Vec3 } from '../math/vector.js';
import type { ExportTransform } from '../model/export-transform.js';
import type { SiteId } from '../support/site.js';
import type { Printer } from './printers.js';

export type FindingKind = 'footing' | 'island' | 'overhang' | 'thin' | 'pieces' | 'open' | 'size';

/** One thing that would spoil a print. Every place with the same fault shares one finding. */
export interface PrintFinding {
  readonly kind: FindingKind;
  /** One sentence. */
  readonly message: Message;
  /** The call that made the worst place. For `size`, the call that made the largest shape. */
  readonly site: SiteId;
  /** Whether it is an island or an overhang that supports could hold, and then be taken out from. */
  readonly supportable: boolean;
  /** Triangles on the model's surface to paint: nine numbers each, in the program's coordinates. It may be empty. */
  readonly patch: Float32Array;
}

export interface PrintSetup {
  /** The model is judged as this would export it, with its lowest point on the bed. */
  readonly transform: ExportTransform;
  readonly printer: Printer;
  /** The room inside the printer. */
  readonly bed: Vec3;
}

export interface PrintReport {
  /** The gravest first. The model is fine only if this and `unchecked` are both empty. */
  readonly findings: readonly PrintFinding[];
  /** The kinds that were not fully looked for, because the model is too large or too detailed. */
  readonly unchecked: readonly FindingKind[];
  readonly minutes: number;
  readonly grams: number;
  readonly layerCount: number;
  readonly layerHeight: number;
}

/** A change that was tried on the model, and helped. */
export type Remedy = {
  /** The kinds of finding that it removes. It brings no new kind. */
  readonly cures: readonly FindingKind[];
} & (
  | {
      /** Lay it on another side, or make it larger or smaller. */
      readonly kind: 'turn' | 'enlarge' | 'shrink';
      /** Takes the place of the transform that the model was checked with. */
      readonly transform: ExportTransform;
    }
  | {
      readonly kind: 'cut';
      /** How much to cut off the bottom, in the program's units. */
      readonly amount: number;
    }
  | { readonly kind: 'supports' }
);
