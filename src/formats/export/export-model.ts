import { zipSync } from 'fflate';
import { transformForExport } from '../../geometry/model/transform-for-export.js';
import type { PartMesh } from '../../geometry/mesh/mesh.js';
import type { UnitedModel } from '../../geometry/model/united-model.js';
import type { WalkedPath } from '../../geometry/world.js';
import { safeFileName } from '../file-name.js';
import { writeGlb } from './glb.js';
import { writeObj } from './obj.js';
import type { DefaultNames, ExportedFile, ExportOptions } from './options.js';
import { groupParts } from './parts.js';
import { isPlanLine } from './plan.js';
import { writeStl } from './stl.js';
import { writeCut, writePlan } from './svg.js';
import { write3mf } from './three-mf.js';

export interface Exportable {
  readonly model: UnitedModel | null;
  readonly paths: readonly WalkedPath[];
}

/** Writes a model's files. There are none if it has nothing that the format can hold. */
export function exportModel(
  { model, paths }: Exportable,
  options: ExportOptions,
  defaults: DefaultNames,
): ExportedFile[] {
  const { format, name = defaults.model, scale = 1 } = options;
  if (!(scale > 0 && scale < Infinity)) throw new RangeError(`A scale must be above 0, not ${scale}.`);
  const one = (bytes: Uint8Array | null) => (bytes ? [{ suffix: '', extension: format, bytes }] : []);
  if (format === 'svg' && options.cutHeight === undefined && paths.some(isPlanLine)) {
    return one(writePlan(paths, scale, name));
  }
  if (!model) return [];
  const parts = () => groupParts(transformForExport(model.meshes, options), name);
  switch (format) {
    case 'stl':
      return one(writeStl(transformForExport(model.whole, options)));
    case 'stl-parts':
      return stlForEachPart(model.meshes, options, defaults);
    case 'zip': {
      const files = stlForEachPart(model.meshes, options, defaults);
      const entries = files.map(({ suffix, bytes }) => [
        `${safeFileName(name, defaults.file)}${suffix}.stl`,
        bytes,
      ]);
      return one(zipSync(Object.fromEntries(entries), { level: 3 }));
    }
    case '3mf':
      return one(write3mf(transformForExport(model.meshes, options), name, options.onBed));
    case 'obj':
      return one(writeObj(parts()));
    case 'glb':
      return one(writeGlb(parts(), name));
    case 'svg':
      return one(writeCut(transformForExport(model.whole, options), options.cutHeight, name));
  }
}

/** Each is arranged by itself, so that a lid drawn above its box still lies on the bed. */
function stlForEachPart(
  meshes: readonly PartMesh[],
  options: ExportOptions,
  defaults: DefaultNames,
): ExportedFile[] {
  const taken = new Set<string>();
  return groupParts(meshes, defaults.mainPart).map((part) => {
    const wanted = safeFileName(part.name, defaults.part);
    let name = wanted;
    // Some file systems take Lid and lid for the same name.
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted}-${copy}`;
    taken.add(name.toLowerCase());
    return {
      suffix: `-${name}`,
      extension: 'stl',
      bytes: writeStl(transformForExport(part.meshes, options)),
    };
  });
}
