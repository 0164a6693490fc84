// The apps in test/apps have lockfiles of their own, so that what they need stays out of the project's.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Copies an app to a temporary folder, and installs there its locked dependencies and the packed package. */
export function installedCopyOf(app) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'flex-gallery-')));
  cpSync(app, folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  run(folder, process.execPath, resolve('scripts/install.mjs'));
  // The checks run after a build, so packing need not build again.
  const packed = run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  const tarball = `./${packed.trim().split('\n').at(-1)}`;
  run(folder, 'npm', 'install', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund', tarball);
  return folder;
}
