import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { callFeatures } from './calls.mjs';
import { cssOf, isCssTemplate } from './css-template.mjs';
import { scriptFeatures } from './script.mjs';
import { stylesheetUses } from './stylesheet.mjs';

/** Only what is declared can be found, so these take the place of the project's own, older `lib`. */
const NEWEST_LIBS = ['lib.esnext.d.ts', 'lib.dom.d.ts'];

/** Every use of a browser feature in a project's scripts and styles, as `{ path, line, feature }`. */
export function* findUses(root) {
  const program = createProgram(root);
  for (const path of program.getRootFileNames()) {
    yield* usesInScript(program.getSourceFile(path), program);
  }
  for (const path of ts.sys.readDirectory(join(root, 'src'), ['.css'])) {
    yield* stylesheetUses(readFileSync(path, 'utf8'), path, 1);
  }
}

function createProgram(root) {
  const { config, error } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  if (fileNames.length === 0) throw new Error('tsconfig.json includes no file to check.');
  const program = ts.createProgram(fileNames, { ...options, lib: NEWEST_LIBS });
  // Nodes know their parents only once a checker has been made.
  program.getTypeChecker();
  return program;
}

function usesInScript(source, program) {
  const path = source.fileName;
  const lineOf = (node) => source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  const uses = [];

  function visit(node) {
    if (isOnlyForTypes(node)) return;
    if (isCssTemplate(node)) uses.push(...stylesheetUses(cssOf(node), path, lineOf(node.template)));
    for (const feature of [...scriptFeatures(node, program), ...callFeatures(node, program)]) {
      // In a chain of calls over several lines, the member's own line is the one to show.
      const place = ts.isPropertyAccessExpression(node) ? node.name : node;
      uses.push({ path, line: lineOf(place), feature });
    }
    ts.forEachChild(node, visit);
  }

  visit(source);
  return uses;
}

/** Types never reach the browser. The `extends` of a class does, though its node is of a type's kind. */
function isOnlyForTypes(node) {
  if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ImplementsKeyword;
  if (ts.isExpressionWithTypeArguments(node)) return false;
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node);
}
