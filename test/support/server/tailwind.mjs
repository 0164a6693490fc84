// Compiles the real Tailwind, with its typography plugin, for the classes that the tests use.
import { readFileSync } from 'node:fs';
import typography from '@tailwindcss/typography';
import { compile } from 'tailwindcss';

const CLASSES = [
  'prose',
  'max-w-none',
  'object-contain',
  'rounded-lg',
  'hidden',
  'w-24',
  'aspect-video',
  'm-4',
];

async function compileTailwind() {
  const source = `${readFileSync('node_modules/tailwindcss/index.css', 'utf8')} @plugin "typography";`;
  const loadModule = async (path, base) => ({ path, base, module: typography });
  return (await compile(source, { loadModule })).build(CLASSES);
}

let compiled;

export const tailwindPlugin = {
  name: 'tailwind',
  serve: ({ path }) => (path === '/tailwind.css' ? (compiled ??= compileTailwind()) : undefined),
};
