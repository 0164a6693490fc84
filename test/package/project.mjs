// A user's project, with the built package and only those libraries that it names.
import { execFile, execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { examplesIn } from './examples.mjs';

/** Has the libraries and checkers that are kept out of the root's lockfile. */
const TOOLS = 'test/apps/svelte';

execFileSync(process.execPath, ['scripts/install.mjs', TOOLS]);

/** Where an installed package, or a file of one, is. */
export const installed = (path) =>
  [resolve(TOOLS, 'node_modules', path), resolve('node_modules', path)].find(existsSync);

/** Gives the project's folder, which goes when the test ends. */
export function projectWith(test, libraries, files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'flex-gallery-')));
  test.after(() => rmSync(folder, { recursive: true }));
  // A copy: through a link, the package would find every library that this checkout has.
  for (const name of ['dist', 'package.json']) {
    cpSync(name, join(folder, 'node_modules/flex-gallery', name), { recursive: true });
  }
  for (const name of ['lit', ...libraries]) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installed(name), link, 'junction');
  }
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs a tool in a project, and gives what it has printed and whether it has failed. */
export const runIn = (cwd, tool, ...args) =>
  new Promise((done) => {
    execFile(process.execPath, [installed(tool), ...args], { cwd }, (error, out, more) =>
      done({ hasFailed: !!error, output: out + more }),
    );
  });

/** The manual's examples in a language whose first line is a comment with a file's name, by that name. */
export function namedExamplesIn(language) {
  const nameOf = (code) => /^(?:<!--|\/\/) ([\w.]+\.\w+)(?: -->)?\n/.exec(code)?.[1];
  const named = examplesIn(language).map(({ code }) => [nameOf(code), code]);
  return Object.fromEntries(named.filter(([name]) => name));
}
