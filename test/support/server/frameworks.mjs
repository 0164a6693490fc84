// React ships as CommonJS only, so the tests get it from one bundle that is made when first asked for.
import { build } from 'vite';

const EXPORTS = {
  react:
    'createContext, createElement, createRef, forwardRef, PureComponent, StrictMode, useCallback, useContext, useImperativeHandle, useLayoutEffect, useMemo, useReducer, useRef, useState, useSyncExternalStore',
  'react-dom': 'createPortal, flushSync',
  'react-dom/client': 'createRoot',
};
const PATH = '/react.js';

async function bundleReact() {
  const entry = Object.entries(EXPORTS)
    .map(([name, names]) => `export { ${names} } from '${name}';`)
    .join('\n');
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    // StrictMode only does its work in development.
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === PATH ? id : undefined),
        load: (id) => (id === PATH ? entry : undefined),
      },
    ],
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: PATH, preserveEntrySignatures: 'strict' },
    },
  });
  return output[0].code;
}

let bundle;

export const frameworkPlugin = {
  name: 'frameworks',
  resolveImport: ({ source }) => (source in EXPORTS ? PATH : undefined),
  serve: ({ path }) => (path === PATH ? (bundle ??= bundleReact()) : undefined),
};
