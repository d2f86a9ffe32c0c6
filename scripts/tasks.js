import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** Runs an npm script, and prints its output in one piece when it ends, so that two never interleave. */
async function runScript(name) {
  const began = Date.now();
  const child = spawn(`npm run --silent ${name}`, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  const [code] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  console.log(`${code === 0 ? '✓' : '✗'} ${name} (${Math.round((Date.now() - began) / 1000)} s)`);
  return code === 0;
}

/** Runs npm scripts side by side, and says whether all succeeded. */
export async function runScripts(names) {
  console.log(`Running ${names.join(', ')}…`);
  return (await Promise.all(names.map(runScript))).every(Boolean);
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !(await runScripts(process.argv.slice(2)))) {
  process.exitCode = 1;
}
