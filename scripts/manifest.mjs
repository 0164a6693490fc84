// Reads the elements' doc comments into a custom elements manifest.
import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

/** Each element's source, and the entry that exports and defines it. */
const ELEMENTS = {
  'src/core/flex-gallery.ts': 'dist/index.js',
  'src/scrubber/scrubber.ts': 'dist/scrubber/index.js',
};

/** The analyzer reads a tag only at the start of a line. */
const sourceOf = (path) => readFileSync(path, 'utf8').replace(/ (@attr|@default) /g, '\n * $1 ');

const isPublic = ({ name, privacy }) => !name.startsWith('#') && !privacy;

/** The analyzer does not read the interface that is merged into a class, where properties are pairs of accessors. */
function mergedFieldsOf(file, className) {
  const merged = file.statements.find(
    (node) => ts.isInterfaceDeclaration(node) && node.name.text === className,
  );
  return (merged?.members.filter(ts.isGetAccessor) ?? []).map(({ name, type, jsDoc }) => ({
    kind: 'field',
    name: name.text,
    type: { text: type.getText() },
    description: jsDoc[0].comment,
  }));
}

export function buildManifest() {
  const modules = Object.keys(ELEMENTS).map((path) =>
    ts.createSourceFile(path, sourceOf(path), ts.ScriptTarget.Latest, true),
  );
  const manifest = create({ modules });
  for (const module of manifest.modules) {
    const file = modules.find(({ fileName }) => fileName === module.path);
    const element = module.declarations.find(({ tagName }) => tagName);
    const path = (module.path = ELEMENTS[module.path]);
    const declaration = { name: element.name, module: path };
    element.members = [...mergedFieldsOf(file, element.name), ...element.members.filter(isPublic)];
    module.declarations = [element];
    module.exports = [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ];
  }
  return manifest;
}
