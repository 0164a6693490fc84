// ESLint rules for which file of `src` may import which. Imports of types count too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** Each may import only from those before it. Features come after them all, and the entries after those. */
const LAYERS = [
  'layout',
  'types.ts',
  'platform',
  'content',
  'sizing',
  'viewport',
  'tiles',
  'core',
  'features',
];

const SOURCE = resolve(import.meta.dirname, '../src');

const fileOf = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

function placeOf(file) {
  const [folder, name] = relative(SOURCE, file).split(sep);
  const rank = LAYERS.includes(folder) ? LAYERS.indexOf(folder) : LAYERS.length;
  return { folder, rank, feature: folder === 'features' ? name : undefined };
}

function importsOf(file) {
  if (!existsSync(file)) return [];
  const specifiers = ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.map(({ fileName }) => fileName);
  return specifiers
    .filter((specifier) => specifier.startsWith('.'))
    .map((specifier) => fileOf(file, specifier));
}

/** The chain of imports that leads from one file to another, if there is one. */
function chainBetween(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const chain = chainBetween(next, to, visited);
    if (chain) return [from, ...chain];
  }
  return undefined;
}

/** Makes a rule from a function that says what is wrong with one file importing another. */
const importRule = (faultOf) => ({
  create: (context) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration, ImportExpression'({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const message = faultOf(context.filename, fileOf(context.filename, source.value));
      if (message) context.report({ node: source, message });
    },
  }),
});

function layerFault(importer, imported) {
  const from = placeOf(importer);
  const to = placeOf(imported);
  if (to.rank > from.rank) return `${from.folder} may not import from ${to.folder}.`;
  const isAcross = from.feature && to.feature && from.feature !== to.feature;
  return isAcross ? 'Features may not import each other. Move what they share down a layer.' : undefined;
}

function cycleFault(importer, imported) {
  const chain = chainBetween(imported, importer);
  return (
    chain && `This import goes round in a circle: ${chain.map((file) => relative(SOURCE, file)).join(' → ')}`
  );
}

export const structure = { rules: { layers: importRule(layerFault), 'no-cycles': importRule(cycleFault) } };
