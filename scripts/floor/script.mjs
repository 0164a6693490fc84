import ts from 'typescript';
import { lookUp } from './features.mjs';
import { libDeclarationOf, possibleTypesOf } from './lib-types.mjs';
import { globalFeature, memberFeature } from './members.mjs';

/** The globals, constructors and members of the browser that one node of a script uses. */
export function scriptFeatures(node, program) {
  if (ts.isNewExpression(node)) return constructorFeatures(node, program);
  if (ts.isIdentifier(node)) return identifierFeatures(node, program);
  if (ts.isPropertyAccessExpression(node)) return accessFeatures(node.expression, node.name.text, program);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return accessFeatures(node.expression, node.argumentExpression.text, program);
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const key = node.propertyName ?? node.name;
    return accessFeatures(node.parent, key.text, program);
  }
  return [];
}

/** A constructor can be much newer than its interface, as that of `CSSStyleSheet` is. */
function constructorFeatures({ expression }, program) {
  const symbol = program.getTypeChecker().getSymbolAtLocation(expression);
  if (!libDeclarationOf(symbol, program)) return [];
  const { name } = symbol;
  return lookUp(`new ${name}()`, `api.${name}.${name}`, `javascript.builtins.${name}.${name}`);
}

function identifierFeatures(node, program) {
  const { parent } = node;
  const isMemberName = ts.isPropertyAccessExpression(parent) && parent.name === node;
  if (isMemberName || parent.propertyName === node) return [];

  const checker = program.getTypeChecker();
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(node);
  return libDeclarationOf(symbol, program) ? globalFeature(symbol.name) : [];
}

function accessFeatures(receiver, member, program) {
  // A computed key names no member.
  if (member === undefined) return [];
  return possibleTypesOf(receiver, program).flatMap((type) => memberFeature(type, member, program));
}
