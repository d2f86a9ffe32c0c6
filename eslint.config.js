import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const folder = (name, options) => ({
  regex: `^\\.\\.?/(.*/)?${name}/`,
  message: `Imports point one way: this layer may not use ${name}/. See docs/architecture.md.`,
  ...options,
});
const typesOnly = (name) => folder(name, { allowTypeImports: true });
const library = (regex, owner) => ({ regex, message: `Only ${owner} may use this library.` });

const blockly = library('^(blockly|@blockly/)', 'blocks/, toolbox/ and the block editor');
const three = library('^three($|/)', 'the viewer and the exporters');
const lit = library('^(lit($|/)|@codemirror/)', 'src/ui');
const node = library('^node:', 'the command line');
const blocks = ['blocks', 'toolbox'].map((name) => typesOnly(name));
const page = [folder('ui'), lit];
const above = (...names) => names.map((name) => folder(name));

const layer = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: patterns.flat() }] },
});
const headless = [page, blockly, node, folder('cli')].flat();
const core = [headless, three, blocks, above('engine', 'formats', 'projects', 'teaching')].flat();

export default defineConfig(
  { ignores: ['dist', 'scratch', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },

  layer(['src/language/**'], core, above('geometry', 'builtins')),
  layer(['src/geometry/**'], core, above('language', 'builtins')),
  // The page reads the catalogue, so the catalogue is handed the geometry code and never imports it.
  layer(['src/builtins/**'], core, typesOnly('geometry')),
  layer(['src/formats/**'], headless, blocks, typesOnly('engine'), above('projects', 'teaching')),
  layer(['src/engine/**'], headless, three, blocks, above('projects')),
  layer(['src/projects/**'], headless, three, blocks, above('teaching')),
  layer(['src/teaching/**'], headless, three),
  layer(['src/offline/**'], core, above('language', 'geometry', 'builtins')),
  layer(['src/cli/**'], page, blockly, three),
  layer(['blocks/**', 'toolbox/**'], page, three, node, above('geometry', 'projects', 'teaching', 'cli')),
  layer(['src/ui/**'], blockly, three, node, folder('cli')),
  layer(['src/ui/block-editor/**'], three, node, folder('cli')),
  layer(['src/ui/viewer/**'], blockly, node, folder('cli')),
  {
    files: ['src/{language,geometry,builtins}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'self', 'process'] },
  },
);
