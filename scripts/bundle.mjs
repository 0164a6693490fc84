// Builds the files for a script tag, each with the libraries that it needs inside.
import { build } from 'vite';
import { isStyleModule, minifyStyles } from './minify-styles.mjs';
import { NOTICES } from './third-party.mjs';

/** Opening runs most of a bundle. With this hint Chromium compiles it while it loads, off the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const stylePlugin = {
  name: 'minify-styles',
  transform: (code, id) => (isStyleModule(id) ? { code: minifyStyles(code), map: null } : undefined),
};

function bannerOf({ isEntry, moduleIds }) {
  const holds = (library) => moduleIds.some((id) => id.includes(`/node_modules/${library}`));
  const notices = Object.keys(NOTICES)
    .filter(holds)
    .map((library) => NOTICES[library]);
  return [...(isEntry ? [COMPILE_HINT] : []), ...notices].join('\n');
}

const bundle = (entry, fileName) =>
  build({
    configFile: false,
    logLevel: 'warn',
    plugins: [stylePlugin],
    build: {
      target: 'es2022',
      emptyOutDir: false,
      sourcemap: true,
      minify: 'terser',
      terserOptions: { module: true, compress: { passes: 3 } },
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        checks: { pluginTimings: false },
        preserveEntrySignatures: 'strict',
        output: {
          // A second minifier finds another 4 % after Terser.
          minify: true,
          entryFileNames: fileName,
          chunkFileNames: 'flex-gallery.[name].js',
          postBanner: bannerOf,
        },
      },
    },
  });

await bundle('src/index.ts', 'flex-gallery.bundle.js');
await bundle('src/full.ts', 'flex-gallery.full.js');
