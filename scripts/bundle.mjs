// Builds dist/flex-gallery.bundle.js: the main entry with Lit inside.
import { build } from 'vite';
import { isStyleModule, minifyStyles } from './minify-styles.mjs';

const stylePlugin = {
  name: 'minify-styles',
  transform: (code, id) => (isStyleModule(id) ? { code: minifyStyles(code), map: null } : undefined),
};

await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [stylePlugin],
  build: {
    target: 'es2022',
    emptyOutDir: false,
    sourcemap: true,
    minify: 'terser',
    terserOptions: { module: true, compress: { passes: 3 } },
    rolldownOptions: {
      input: 'src/index.ts',
      checks: { pluginTimings: false },
      preserveEntrySignatures: 'strict',
      output: {
        // A second minifier finds another 4 % after Terser.
        minify: true,
        entryFileNames: 'flex-gallery.bundle.js',
        // Opening runs most of the bundle. With this hint Chromium compiles it while it loads, off the main thread.
        postBanner: '//# allFunctionsCalledOnLoad',
      },
    },
  },
});
