import { readdirSync, readFileSync } from 'node:fs';

/** The manual's code blocks in a language. */
export function examplesIn(language) {
  const files = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  return files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(
      ([, code], n) => ({
        name: `${file.replace(/\W/g, '-')}-${n}`,
        code,
      }),
    ),
  );
}
