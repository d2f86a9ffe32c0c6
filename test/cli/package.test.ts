import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { measureStl } from '../support/measure-stl.js';
import { execute, folderWith } from './support.js';

const USER_FILES = {
  'package.json': '{ "type": "module" }',
  'a.mup': 'cube 4\nsubtract\ncube 2',
  'use.ts': `
    import { buildProgram, exportBuilt, type Built } from 'madeup-blocks';
    const built: Built = await buildProgram({ source: 'cube 3' });
    const [file] = await exportBuilt(built, { format: 'stl' });
    // @ts-expect-error A volume is a number, so the types must refuse this.
    const volume: string | undefined = built.model?.measures.volume;
    console.log(volume, file.bytes.length);`,
};

async function succeed(command, args, folder) {
  const { code, stdout, stderr } = await execute(command, args, folder);
  expect(code, stdout + stderr).toBe(0);
  return stdout.trim();
}

/** Packs a copy without `prepare`, which would build again under the feet of the other tests. */
async function install() {
  const packing = folderWith({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  cpSync('dist', join(packing, 'dist'), { recursive: true });
  const tarball = join(packing, await succeed('npm', ['pack', '--silent'], packing));
  const folder = folderWith(USER_FILES);
  await succeed('npm', ['install', '--offline', '--no-audit', '--no-fund', tarball], folder);
  return folder;
}

test('the tarball, installed in an empty folder, exports, serves and is a typed library', async () => {
  const folder = await install();

  await succeed('npx', ['--no', 'madeup', 'run', 'a.mup', '--out', 'a.stl'], folder);
  expect(measureStl(readFileSync(join(folder, 'a.stl')))).toMatchObject({ closed: true, volume: 56 });

  const server = spawn(join(folder, 'node_modules/.bin/madeup'), ['--port', '0'], { cwd: folder });
  onTestFinished(() => void server.kill());
  const [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
  const [, script] = (await (await fetch(address)).text()).match(/<script[^>]* src="([^"]+)"/);
  expect(await (await fetch(new URL(script, address))).text()).toBe(
    readFileSync(join('dist/app', script), 'utf8'),
  );

  const compiler = [resolve('node_modules/typescript/bin/tsc6'), '--strict', '--skipDefaultLibCheck'];
  await succeed(
    process.execPath,
    [...compiler, '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
    folder,
  );
  expect(await succeed(process.execPath, ['use.js'], folder)).toBe('27 684');
});
