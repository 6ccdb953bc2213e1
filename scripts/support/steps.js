// This runs before any dependency exists, and must use Node's modules alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

export const INSTALLING = 'BELFRY_INSTALLING';

function filesBelow(path) {
  if (!statSync(path).isDirectory()) return path.endsWith('.test.ts') ? [] : [path];
  return readdirSync(path)
    .filter((name) => name !== 'node_modules')
    .sort()
    .flatMap((name) => filesBelow(join(path, name)));
}

function step({ label, command, inputs, stamp, env = {} }) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of inputs.flatMap(filesBelow)) hash.update(file).update(readFileSync(file));
  const fingerprint = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) return;

  console.error(`${label}…`);
  const { status } = spawnSync(command, {
    shell: true,
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, fingerprint);
}

export const install = () =>
  step({
    label: 'Installing dependencies',
    command: 'npm ci --include=dev',
    inputs: ['package-lock.json'],
    stamp: 'node_modules/.belfry-installed',
    env: { [INSTALLING]: 'true' },
  });

export const build = () =>
  step({
    label: 'Building',
    command: 'npm run build',
    inputs: ['src', 'client', 'scripts/bundle-solve.js', 'package-lock.json', 'tsconfig.json'],
    stamp: 'dist/.built',
  });
