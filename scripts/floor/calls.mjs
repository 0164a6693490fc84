import ts from 'typescript';
import { lookUp } from './features.mjs';
import { interfacesOf, possibleTypesOf } from './lib-types.mjs';
import { selectorFeatures } from './selectors.mjs';

const SELECTOR_METHODS = ['matches', 'closest', 'querySelector', 'querySelectorAll'];

/** An event may bubble from these, and a plain `EventTarget` may be any of them. */
const USUAL_TARGETS = ['Element', 'HTMLElement', 'Document', 'Window', 'HTMLMediaElement'];

/** The events and selectors that a call names in a string. */
export function callFeatures(node, program) {
  if (!ts.isCallExpression(node)) return [];
  const callee = node.expression;
  const isMethod = ts.isPropertyAccessExpression(callee);
  const name = isMethod ? callee.name.text : callee.text;
  const [first, second] = node.arguments;

  if (name === 'listen') return eventFeatures(first, second, program);
  if (name === 'addEventListener') {
    return eventFeatures(isMethod ? callee.expression : undefined, first, program);
  }
  if (isMethod && SELECTOR_METHODS.includes(name)) return stringsOf(first, program).flatMap(selectorFeatures);
  return [];
}

function eventFeatures(target, eventNames, program) {
  const targetTypes = target ? possibleTypesOf(target, program) : [];
  const ownInterfaces = targetTypes.flatMap((type) => interfacesOf(type, program));
  const interfaces = [...ownInterfaces, ...USUAL_TARGETS];
  const events = stringsOf(eventNames, program).flatMap((names) => names.split(' '));
  return events.flatMap((event) => {
    const paths = interfaces.map((name) => `api.${name}.${event}_event`);
    return lookUp(`${event} event`, ...paths);
  });
}

/** The strings that an argument may be. Going by its type follows constants and both sides of a `?:`. */
function stringsOf(argument, program) {
  if (!argument) return [];
  const type = program.getTypeChecker().getTypeAtLocation(argument);
  const alternatives = type.isUnion() ? type.types : [type];
  return alternatives.filter((each) => each.isStringLiteral()).map(({ value }) => value);
}
