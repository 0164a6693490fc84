// Builds dist/flex-gallery.bundle.js: the main entry with Lit inside.
import { build } from 'vite';

/** Style sheets are template strings, which a JavaScript minifier leaves alone. */
const minifyStyles = {
  name: 'minify-styles',
  transform(code, id) {
    if (!/\.styles\.ts$/.test(id)) return undefined;
    const minify = (css) =>
      css
        .replace(/\/\*.*?\*\//gs, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{};,>]) ?/g, '$1')
        .replace(/: | (?=!)/g, (match) => match.trim())
        .replace(/;}/g, '}');
    // Each sheet keeps its line breaks after it, so that the source map still holds.
    const shorten = (match, css) => `css\`${minify(css).trim()}\`${match.replace(/[^\n]/g, '')}`;
    return { code: code.replace(/css`([^`]*)`/g, shorten), map: null };
  },
};

await build({
  configFile: false,
  logLevel: 'warn',
  plugins: [minifyStyles],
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
        entryFileNames: 'flex-gallery.bundle.js',
        // Opening runs most of the bundle. With this hint Chromium compiles it while it loads, off the main thread.
        postBanner: '//# allFunctionsCalledOnLoad',
      },
    },
  },
});
