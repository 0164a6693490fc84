// Runs and times the layouts of the benchmark's page in Node.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const ENTRY = fileURLToPath(new URL('page/layouts.js', import.meta.url));
/** Left out of the build, so that it runs as the separate modules that a server would import. */
const OUR_LAYOUT = new URL('../../dist/layout/index.js', import.meta.url).href;

const keepOursApart = {
  name: 'keep-ours-apart',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('/dist/layout/index.js') ? { id: OUR_LAYOUT, external: true } : undefined),
};

/** It has to be built, since Immich's layout is published as TypeScript. */
async function importLayouts() {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [keepOursApart],
    build: {
      write: false,
      target: 'esnext',
      modulePreload: false,
      rolldownOptions: { input: ENTRY, preserveEntrySignatures: 'strict' },
    },
  });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}

/** Gives `use` the same means as `inFreshPage` does. Node has no clock for one thread, so a time is wall time. */
export async function inNode(use) {
  const layouts = await importLayouts();
  const call = (name, ...args) => layouts[name](...args);
  function time(name, ...args) {
    const started = performance.now();
    call(name, ...args);
    return performance.now() - started;
  }
  return use({ call, time });
}
