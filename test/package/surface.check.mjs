// surface.json is the public API. A name may be added to it; none may ever be removed or changed.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { LitElement } from 'lit';
import ts from 'typescript';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const recorded = readJson('test/package/surface.json');
const namesOf = (list = []) => list.map(({ name }) => name).sort();
const ownNames = ({ prototype }) =>
  Object.getOwnPropertyNames(prototype)
    .filter((name) => !(name in LitElement.prototype))
    .sort();

test('the entries export what is recorded, types included', () => {
  const entries = Object.entries(readJson('package.json').exports).filter(
    ([name, { types }]) => types && !name.includes('*'),
  );
  const program = ts.createProgram(
    entries.map(([, { types }]) => types),
    { module: ts.ModuleKind.NodeNext },
  );
  const checker = program.getTypeChecker();
  const exportsOf = (path) =>
    namesOf(checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))));
  assert.deepEqual(
    Object.fromEntries(entries.map(([entry, { types }]) => [entry, exportsOf(types)])),
    recorded.exports,
  );
});

test('the resolver has the methods that are recorded', async () => {
  assert.deepEqual(ownNames((await import('flex-gallery')).DimensionResolver), recorded.DimensionResolver);
});

for (const {
  path,
  declarations: [element],
} of readJson('custom-elements.json').modules) {
  test(`<${element.tagName}> has the names that are recorded, in its manifest and at run time`, async () => {
    const Element = (await import(`../../${path}`))[element.name];
    const { attributes, members } = recorded[element.tagName];
    const kinds = ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'];
    assert.deepEqual(
      Object.fromEntries(kinds.map((kind) => [kind, namesOf(element[kind])])),
      recorded[element.tagName],
    );
    assert.deepEqual([Element.observedAttributes.toSorted(), ownNames(Element)], [attributes, members]);
  });
}

test('the features are those that are recorded', () => {
  assert.deepEqual(readdirSync('dist/features').sort(), recorded.features);
});
