// Writes, from the manifest, the types with which Svelte, Vue and JSX check the elements' tags.
import { appendFileSync, writeFileSync } from 'node:fs';
import { buildManifest } from './manifest.mjs';

/** How each element's class is imported, and named where its members are looked up. */
const CLASSES = {
  // A tag cannot be told the type of its items, and the app's callbacks have to be free to name their own.
  FlexGallery: { from: './core/flex-gallery.js', instance: 'FlexGallery<any>' },
  FlexGalleryScrubber: { from: './scrubber/scrubber.js', instance: 'FlexGalleryScrubber' },
};

const elements = buildManifest().modules.map(({ declarations }) => declarations[0]);

const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const member = (name, type, description) =>
  `  /** ${description} */\n  '${name}'?: ${type} | null | undefined;`;
const interfaceOf = (head, members) => `interface ${head} {\n${members.join('\n')}\n}`;

/** What markup may say in place of a value: `gap="4px"`, or a bare `zoomable`. */
function textFor({ attribute, type }) {
  if (!attribute) return '';
  if (type.text === 'boolean') return ` | '' | 'true' | 'false'`;
  return type.text.includes('number') ? ' | string' : '';
}

/** Each property that can be set, under its own name and that of its attribute. */
function settingsOf({ name, members }) {
  const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  return fields.flatMap((field) => {
    const type = `${CLASSES[name].instance}['${field.name}']${textFor(field)}`;
    const spellings = new Set([field.name, field.attribute ?? field.name]);
    return [...spellings].map((spelling) => member(spelling, type, field.description));
  });
}

const listenersOf = ({ events = [] }, spell) =>
  events.map(({ name, description }) =>
    member(spell(name), `((event: GalleryEventMap<any>['${name}']) => unknown)`, description),
  );

/** An interface with a member for each tag. `typeOf` is given the element's type, and the start of its interfaces' names. */
function tagsOf(head, typeOf) {
  const members = elements.map(
    ({ name, tagName }) => `  '${tagName}': ${typeOf(CLASSES[name].instance, `own.${name}`)};`,
  );
  return interfaceOf(head, members);
}

const IMPORTS = Object.entries(CLASSES)
  .map(([name, { from }]) => `import type { ${name} } from '${from}';`)
  .join('\n');

/** The ways in which frameworks spell the listener of an event. */
const SPELLINGS = {
  Listeners: (event) => `on${event}`,
  SvelteListeners: (event) => `on:${event}`,
  VueListeners: (event) => `on${pascalCase(event)}`,
};

const interfacesOf = (element) => [
  interfaceOf(`${element.name}Settings`, settingsOf(element)),
  ...Object.entries(SPELLINGS).map(([kind, spell]) =>
    interfaceOf(element.name + kind, listenersOf(element, spell)),
  ),
];

const MEMBERS = `${IMPORTS}
import type { GalleryEventMap } from './types.js';

${elements
  .flatMap(interfacesOf)
  .map((text) => `export ${text}`)
  .join('\n\n')}
`;

const HEAD = `${IMPORTS}\nimport type * as own from './tag-members.js';`;

// The main entry brings these, so they import no framework. Each tag is inherited and not declared, so that an
// app's own declaration of it comes first.
const TEMPLATES = `${HEAD}

/** The attributes of any element, and the app's own attributes and events. */
type SvelteCommon = svelteHTML.IntrinsicElements[keyof svelteHTML.IntrinsicElements & 'section'] & {
  [name: \`\${string}-\${string}\` | \`on\${string}\`]: any;
};

${tagsOf('SvelteTags', (_, own) => `SvelteCommon & ${own}Settings & ${own}Listeners & ${own}SvelteListeners`)}

declare global {
  namespace svelteHTML {
    interface IntrinsicElements extends SvelteTags {}
  }
}

${tagsOf('VueTags', (element, own) => `new () => ${element} & { $props: Record<string, any> & ${own}Settings & ${own}VueListeners }`)}

// @ts-ignore Vue may not be installed.
declare module 'vue' {
  interface GlobalComponents extends VueTags {}
}
`;

/** For each library with JSX: where its types are, the attributes of any element, and how it spells listeners. */
const JSX_LIBRARIES = [
  {
    name: 'React',
    module: 'react',
    common: `import('react').DetailedHTMLProps<import('react').HTMLAttributes<Element>, Element>`,
    listeners: 'Listeners',
  },
  {
    name: 'Preact',
    module: 'preact',
    common: `import('preact').HTMLAttributes<Element>`,
    listeners: 'Listeners',
  },
  {
    name: 'Vue',
    module: 'vue/jsx-runtime',
    common: `import('vue').HTMLAttributes & import('vue').ReservedProps`,
    listeners: 'VueListeners',
  },
];

const jsxOf = ({ name, module, common, listeners }) => `// @ts-ignore ${name} may not be installed.
type ${name}Common<Element extends HTMLElement> = ${common};

${tagsOf(`${name}Tags`, (element, own) => `${name}Common<${element}> & ${own}Settings & ${own}${listeners}`)}

// @ts-ignore ${name} may not be installed.
declare module '${module}' {
  namespace JSX {
    interface IntrinsicElements extends ${name}Tags {}
  }
}`;

// An entry of its own: React refuses a tag that it does not know, so apps have declared this one themselves.
const JSX = `${HEAD}

${JSX_LIBRARIES.map(jsxOf).join('\n\n')}

export {};
`;

writeFileSync('dist/tag-members.d.ts', MEMBERS);
writeFileSync('dist/template-tags.d.ts', TEMPLATES);
appendFileSync('dist/core/index.d.ts', `import '../template-tags.js';\n`);
writeFileSync('dist/jsx.d.ts', JSX);
writeFileSync('dist/jsx.js', '// This entry has only types.\nexport {};\n');
