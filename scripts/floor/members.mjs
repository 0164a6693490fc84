// Finds where the compatibility data keeps something that TypeScript's lib files declare.
import ts from 'typescript';
import { lookUp } from './features.mjs';
import { interfacesOf, libDeclarationOf } from './lib-types.mjs';

export function globalFeature(name) {
  return lookUp(name, `javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`);
}

export function memberFeature(type, member, program) {
  const declaration = libDeclarationOf(type.getProperty(member), program);
  if (!declaration) return [];

  const owner = ownerOf(declaration);
  // Such as `window.ResizeObserver`.
  if (!owner) return globalFeature(member);
  if (owner.startsWith('CSSStyle') && lookUpStyle(member).length > 0) return lookUpStyle(member);

  // The data has no mixins, such as `ARIAMixin`: it lists their members on each interface that includes them.
  const interfaces = [...interfacesOf(type, program), owner];
  const [feature] = interfaces.flatMap((name) => lookUpMember(standardName(name), member));
  if (feature) return [feature];
  // What windows share with workers, such as `structuredClone`, is listed under no interface.
  return interfaces.includes('Window') ? globalFeature(member) : [];
}

/** The name of the interface, namespace or `declare var` around a declaration. */
function ownerOf(declaration) {
  const isOwner = (node) =>
    ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node) || ts.isVariableDeclaration(node);
  return ts.findAncestor(declaration.parent, isOwner)?.name.text;
}

/** TypeScript splits some built-ins into interfaces that no browser has. */
function standardName(name) {
  if (/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/.test(name)) return 'TypedArray';
  if (name === 'IteratorObject') return 'Iterator';
  return name.replace(/^Readonly|Constructor$/, '');
}

function lookUpMember(owner, member) {
  const paths = [
    `api.${owner}.${member}`,
    `api.${owner}.${member}_static`,
    `javascript.builtins.${owner}.${member}`,
    `javascript.builtins.Intl.${owner}.${member}`,
  ];
  if (member.startsWith('on')) paths.push(`api.${owner}.${member.slice(2)}_event`);
  return lookUp(`${owner}.${member}`, ...paths);
}

/** `style.viewTransitionName` is the CSS property `view-transition-name`. */
function lookUpStyle(member) {
  const property = member.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return lookUp(property, `css.properties.${property}`);
}
