import type { FunctionSignature, Names } from '../language/tree.js';
import { builtinsByName, variablesByName } from './catalogue.js';
import type { Builtin } from './declaration/declare.js';

function signatureOf({ forms }: Builtin): FunctionSignature {
  return {
    fewest: Math.min(...forms.map(({ parameters }) => parameters.filter(({ optional }) => !optional).length)),
    most: Math.max(...forms.map(({ parameters }) => parameters.length)),
    parameters: forms.flatMap(({ parameters }) => parameters.map(({ name }) => name)),
    command: forms.some(({ gives }) => gives === 'nothing' || gives === 'solid'),
    neverCounts: forms.every(({ gives }) => gives === 'nothing' || gives === 'solid'),
  };
}

/** The names that exist before any program, as the parser needs to know them. */
export const BUILTIN_NAMES: Names = {
  variables: new Set(variablesByName.keys()),
  functions: new Map([...builtinsByName].map(([name, builtin]) => [name, signatureOf(builtin)])),
  aliases: new Set(),
};
