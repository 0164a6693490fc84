// Builds a small app from the published modules, as its author would.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import webpack from 'webpack';

/** A folder that has the package installed, and these files. It goes when the test ends. */
export function appWith(test, files) {
  const folder = mkdtempSync(join(tmpdir(), 'flex-gallery-'));
  test.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/flex-gallery'), 'junction');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Each builds `main.js` into `out/`, and gives its code and the paths of the modules in the build. */
export const BUNDLERS = {
  async Vite(root) {
    const rolldownOptions = { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } };
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'error',
      build: { outDir: 'out', rolldownOptions },
    });
    return { code: output[0].code, modules: output.flatMap((chunk) => chunk.moduleIds ?? []) };
  },

  async webpack(root) {
    const output = { path: join(root, 'out') };
    const stats = await promisify(webpack)({ mode: 'production', context: root, entry: './main.js', output });
    if (stats.hasErrors()) throw new Error(stats.toString());
    const modules = [...stats.compilation.modules].map((module) => module.resource ?? '');
    return { code: readFileSync(join(output.path, 'main.js'), 'utf8'), modules };
  },
};
