const CORE = ['messages', 'language', 'geometry', 'builtins', 'interpreter'];
const ENGINE = [...CORE, 'formats', 'workers', 'engine'];
const BLOCKS = ['blocks', 'toolbox'];

/** What each layer may import, besides itself. From those in `types` it may take types alone. */
export const LAYERS = {
  messages: { uses: [] },
  offline: { uses: [] },
  observable: { uses: [] },
  hosting: { uses: [] },
  workers: { uses: ['messages'] },
  language: { uses: ['messages'] },
  geometry: { uses: ['messages'] },
  // The page reads the catalogue, so the catalogue is handed the geometry code and never imports it.
  builtins: { uses: ['messages', 'language'], types: ['geometry'] },
  interpreter: { uses: ['messages', 'language', 'builtins'], types: ['geometry'] },
  formats: { uses: CORE },
  engine: { uses: ENGINE },
  blocks: { uses: ['messages', 'language', 'builtins', 'interpreter'] },
  toolbox: { uses: ['messages', 'language', 'builtins', 'interpreter', 'blocks'] },
  projects: { uses: [...ENGINE, 'observable'] },
  teaching: { uses: [...ENGINE, ...BLOCKS, 'projects'] },
  ui: { uses: [...ENGINE, ...BLOCKS, 'observable', 'projects', 'teaching'], types: ['offline'] },
  cli: { uses: [...ENGINE, ...BLOCKS, 'projects', 'teaching', 'hosting'] },
};

/** Modules that only some folders may import. */
export const RESERVED = [
  { module: /^(blockly|@blockly\/)/, folders: ['blocks/', 'toolbox/', 'src/ui/block-editor/'] },
  { module: /^three($|\/)/, folders: ['src/ui/viewer/', 'src/formats/'] },
  { module: /^(lit($|\/)|@codemirror\/)/, folders: ['src/ui/'] },
  { module: /^node:/, folders: ['src/cli/'] },
];

/** These run in workers and make messages without wording them, so that no worker loads a locale. */
export const WORDLESS = ['workers', 'language', 'geometry', 'builtins', 'interpreter'];
