import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import sirv from 'sirv';
import type { Plugin } from 'vite';

const FOLDER = 'blockly-media';
const media = join(dirname(createRequire(import.meta.url).resolve('blockly')), 'media');

/** Blockly fetches its pictures and sounds from a remote host unless it is given a folder of them. */
export function blocklyMedia(): Plugin {
  return {
    name: FOLDER,
    configureServer(server) {
      server.middlewares.use(`/${FOLDER}`, sirv(media));
    },
    generateBundle() {
      for (const name of readdirSync(media)) {
        this.emitFile({
          type: 'asset',
          fileName: `${FOLDER}/${name}`,
          source: readFileSync(join(media, name)),
        });
      }
    },
  };
}
