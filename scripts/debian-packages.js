// node scripts/debian-packages.js NAME…: installs whichever of these Debian packages are missing.
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const hasApt = () => spawnSync('apt-get', ['--version']).status === 0;

const isInstalled = (name) =>
  spawnSync('dpkg-query', ['-W', '-f', '${db:Status-Status}', name], { encoding: 'utf8' }).stdout ===
  'installed';

function aptGet(...words) {
  const command = [
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-o',
    'DPkg::Lock::Timeout=300',
    ...words,
  ];
  const [program, ...rest] = process.getuid() === 0 ? command : ['sudo', ...command];
  execFileSync(program, rest, { stdio: 'inherit' });
}

export function installPackages(names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  console.log(`Installing ${missing.join(', ')} with apt-get…`);
  aptGet('update');
  aptGet('install', '--yes', ...missing);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const names = process.argv.slice(2);
  if (hasApt()) installPackages(names);
  else console.error(`There is no apt-get here, so these have to be installed already: ${names.join(', ')}`);
}
