import type { Builtin, Form } from './declaration/declare.js';
import type { VariableDescription } from './declaration/description.js';
import { chanceBuiltins, chanceVariables } from './general/chance.js';
import { listBuiltins } from './general/lists.js';
import { mathsBuiltins, mathsVariables } from './general/maths.js';
import { outputBuiltins } from './general/output.js';
import { vectorBuiltins } from './general/vectors.js';
import { primitiveBuiltins } from './primitives/index.js';
import { spatialBuiltins, spatialVariables } from './spatial/index.js';

/** Every builtin, once. A name that is declared in several places, such as `dot`, has all their forms. */
export const builtins: readonly Builtin[] = merge([
  ...spatialBuiltins,
  ...primitiveBuiltins,
  ...mathsBuiltins,
  ...chanceBuiltins,
  ...listBuiltins,
  ...vectorBuiltins,
  ...outputBuiltins,
]);

/** The variables that every program starts with. */
export const variables: readonly VariableDescription[] = [
  ...spatialVariables,
  ...mathsVariables,
  ...chanceVariables,
];

function byEveryName<T extends Pick<Builtin, 'name' | 'aliases'>>(
  entries: readonly T[],
): ReadonlyMap<string, T> {
  return new Map(
    entries.flatMap((entry) => [entry.name, ...(entry.aliases ?? [])].map((name) => [name, entry])),
  );
}

/** By name and by alias. */
export const builtinsByName = byEveryName(builtins);
export const variablesByName = byEveryName(variables);

export function findBuiltin(name: string): Builtin | undefined {
  return builtinsByName.get(name);
}

function merge(declared: readonly Builtin[]): Builtin[] {
  const merged = new Map<string, Builtin>();
  for (const builtin of declared) {
    const earlier = merged.get(builtin.name);
    const forms: Form[] = [...(earlier?.forms ?? []), ...builtin.forms];
    merged.set(builtin.name, {
      ...builtin,
      aliases: [...(earlier?.aliases ?? []), ...(builtin.aliases ?? [])],
      forms,
    });
  }
  return [...merged.values()];
}
