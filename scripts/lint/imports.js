import { builtinModules } from 'node:module';
import { relative } from 'node:path';
import { edgeBetween, findChain, foldersOf, readEdges, resolveImport } from './folder-graph.js';
import { LAYERS, RESERVED, WORDLESS } from './layers.js';

const GUIDE = 'See docs/internals/architecture.md.';
/** An editor keeps ESLint running, so the graph is read again once it is this old. */
const GRAPH_LIFE_MILLISECONDS = 20_000;

let graph = { readAt: -Infinity, edges: [] };

function edgesIn(root) {
  if (Date.now() - graph.readAt > GRAPH_LIFE_MILLISECONDS)
    graph = { edges: readEdges(root), readAt: Date.now() };
  return graph.edges;
}

/** A rule that sees every way of importing: statements, re-exports, `import()`, globs and a worker's `new URL`. */
function importRule(check) {
  return {
    create(context) {
      const importer = relative(context.cwd, context.filename).replaceAll('\\', '/');
      const visit = (node, typesOnly = false) => {
        const specifier =
          node.value ?? (node.expressions?.length === 0 ? node.quasis[0].value.cooked : undefined);
        const imported = specifier && resolveImport(importer, specifier);
        const message = check({ importer, specifier, imported, typesOnly, root: context.cwd });
        if (message) context.report({ node, message: `${message} ${GUIDE}` });
      };
      const statement = ({ source, importKind, exportKind }) =>
        source && visit(source, (importKind ?? exportKind) === 'type');
      return {
        ImportDeclaration: statement,
        ExportNamedDeclaration: statement,
        ExportAllDeclaration: statement,
        ImportExpression: ({ source }) => visit(source),
        TSImportType: ({ source }) => visit(source, true),
        'NewExpression[callee.name="URL"] > :matches(Literal, TemplateLiteral):first-child': visit,
        'CallExpression[callee.object.type="MetaProperty"][callee.property.name="glob"]': ({
          arguments: [patterns],
        }) => (patterns.elements ?? [patterns]).forEach((pattern) => visit(pattern)),
      };
    },
  };
}

function checkLayers({ importer, specifier, imported, typesOnly }) {
  if (specifier === undefined) return 'An import names its module in full, so that it can be checked.';
  const reserved = RESERVED.find(({ module }) =>
    module.test(builtinModules.includes(specifier) ? `node:${specifier}` : specifier),
  );
  if (reserved && !reserved.folders.some((folder) => importer.startsWith(folder))) {
    return `Only ${reserved.folders.join(', ')} may use ${specifier}.`;
  }
  const [from] = foldersOf(importer);
  if (!imported || !from) return undefined;
  const [to = 'the entry point'] = foldersOf(imported);
  if (to === from) return undefined;
  if (!LAYERS[from]) return `Add the layer ${from} to scripts/lint/layers.js.`;
  const { uses, types = [] } = LAYERS[from];
  if (!uses.includes(to) && !(typesOnly && types.includes(to)))
    return `The layer ${from} may not import ${to}.`;
  const words = /^src\/messages\/format(\.[jt]s)?$/.test(imported) && WORDLESS.includes(from);
  return words ? `The layer ${from} makes messages, and may not word them.` : undefined;
}

function checkCycles({ importer, imported, root }) {
  const [from, to] = (imported && edgeBetween(importer, imported)) ?? [];
  const wayBack = from && findChain(edgesIn(root), to, from);
  const steps = wayBack && wayBack.map(({ to, path }) => `${to} (in ${path})`);
  return steps && `Folders may not import each other: ${[from, to, ...steps].join(' → ')}.`;
}

export default { rules: { layers: importRule(checkLayers), 'no-folder-cycles': importRule(checkCycles) } };
