import { readdirSync, readFileSync } from 'node:fs';

const MANUAL = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The code blocks in a language, from the whole manual or from some of its pages. */
export function examplesIn(language, files = MANUAL) {
  return files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], n) => ({
        name: `${file.replace(/\W/g, '-')}-${n}`,
        code,
      }),
    ),
  );
}
