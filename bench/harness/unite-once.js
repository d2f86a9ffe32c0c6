// node unite-once.js LIBRARY PROGRAM: unites one program in a process of its own, and prints what that took as JSON.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [library, file] = process.argv.slice(2);
const { buildProgram } = await import(pathToFileURL(library).href);
await buildProgram({ source: 'cube 2\nsphere 1.2' });
const start = performance.now();
const { model, result } = await buildProgram({ source: readFileSync(file, 'utf8'), timeLimitSeconds: 3600 });
const measured = {
  milliseconds: performance.now() - start,
  bytes: 1024 * process.resourceUsage().maxRSS,
  // A program that makes no model prints its volume.
  volume: model?.measures.volume ?? Number(result.output.at(-1)),
  closed: model?.measures.watertight ?? true,
};
console.log(JSON.stringify(measured));
