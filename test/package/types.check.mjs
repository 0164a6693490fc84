// The elements' types, as each framework's own checker sees them. A line that ends in "wrong" has to be an error.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { namedExamplesIn, projectWith, runIn } from './project.mjs';

const tsconfig = (options, more) =>
  JSON.stringify({
    compilerOptions: {
      target: 'ES2022',
      module: 'Preserve',
      moduleResolution: 'Bundler',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      ...options,
    },
    ...more,
  });

const markedIn = (files) =>
  Object.entries(files).flatMap(([name, text]) =>
    text.split('\n').flatMap((line, n) => (/wrong( -->)?$/.test(line) ? [`${name}:${n + 1}`] : [])),
  );

/** The places of errors, as `tsc` and `svelte-check` write them. */
function errorsIn(output) {
  const errors = [...output.matchAll(/^(\S+)\((\d+),\d+\): error|ERROR "(.+?)" (\d+):/gm)];
  return [...new Set(errors.map((match) => match.slice(1).filter(Boolean).join(':')))];
}

async function expectMarkedErrors(context, libraries, files, ...command) {
  const { output } = await runIn(projectWith(context, libraries, files), ...command);
  assert.deepEqual(errorsIn(output).sort(), markedIn(files).sort(), output);
}

const TSC = 'typescript/bin/tsc';

const SCRIPT = `import type { FlexGallery } from 'flex-gallery';
  interface Photo { src: string; alt: string | null; day: string }
  const photos: Photo[] = [];
  const dayOf = (photo: Photo) => photo.day;`;

const jsxWith = (onActivate) => `${SCRIPT}
  import type {} from 'flex-gallery/jsx';
  <flex-gallery id="a" items={photos} renderItem={dayOf} layout="grid" gap="4px" max-lines={2} zoomable>Hello</flex-gallery>;
  <flex-gallery ${onActivate}={(event) => dayOf(event.detail.item) + event.detail.index.toFixed()} />;
  <flex-gallery-scrubber for="a" />;
  <flex-gallery items={42} />; // wrong
  <flex-gallery layout="nonsense" />; // wrong
  <flex-gallery last-row="nonsense" />; // wrong
  <flex-gallery id={{}} />; // wrong
  <flex-gallery ${onActivate}={(event) => event.detail.nonsense} />; // wrong
  <flex-gallery-scrubber for={42} />; // wrong
`;

describe('types', { concurrency: 2 }, () => {
  test("svelte-check passes the manual's components, and finds mistakes in the tags", async (context) => {
    const files = {
      ...namedExamplesIn('svelte'),
      'tsconfig.json': tsconfig(),
      'App.svelte': `<script lang="ts">${SCRIPT}
        let gallery: FlexGallery | undefined = $state();</script>
        <flex-gallery bind:this={gallery} class="a" items={photos} renderItem={dayOf} gap="4px" zoomable hx-get="/"></flex-gallery>
        <flex-gallery onitem-activate={(event) => dayOf(event.detail.item)} onclick={(event) => event.clientX}></flex-gallery>
        <flex-gallery {@attach (gallery) => void Object.assign(gallery, { items: [...photos] })}></flex-gallery>
        <flex-gallery-scrubber for="a"></flex-gallery-scrubber>
        <flex-gallery items={42}></flex-gallery> <!-- wrong -->
        <flex-gallery layout="nonsense"></flex-gallery> <!-- wrong -->
        <flex-gallery last-row="nonsense"></flex-gallery> <!-- wrong -->
        <flex-gallery onitem-activate={(event) => event.detail.nonsense}></flex-gallery> <!-- wrong -->
        <flex-gallery-scrubber for={42}></flex-gallery-scrubber> <!-- wrong -->`,
    };
    await expectMarkedErrors(context, ['svelte'], files, 'svelte-check/bin/svelte-check', '--output=machine');
  });

  test('vue-tsc finds mistakes in the tags, in templates and in JSX', async (context) => {
    const files = {
      'tsconfig.json': tsconfig(
        { jsx: 'preserve', jsxImportSource: 'vue' },
        { vueCompilerOptions: { strictTemplates: true } },
      ),
      'app.tsx': jsxWith('onItemActivate'),
      'App.vue': `<script setup lang="ts">${SCRIPT}</script>
        <template>
        <flex-gallery class="a" :items="photos" :renderItem.prop="dayOf" target-row-height="180" zoomable>Hello</flex-gallery>
        <flex-gallery :items.prop="photos" @item-activate="dayOf($event.detail.item)" @click="dayOf(photos[0])" />
        <flex-gallery-scrubber for="a" />
        <flex-gallery :items="42" /> <!-- wrong -->
        <flex-gallery :items.prop="42" /> <!-- wrong -->
        <flex-gallery layout="nonsense" /> <!-- wrong -->
        <flex-gallery last-row="nonsense" /> <!-- wrong -->
        <flex-gallery @item-activate="$event.detail.nonsense" /> <!-- wrong -->
        <flex-gallery-scrubber :for="42" /> <!-- wrong -->
        </template>`,
    };
    await expectMarkedErrors(context, ['vue'], files, 'vue-tsc/bin/vue-tsc.js');
  });

  for (const [jsxImportSource, library] of Object.entries({ react: '@types/react', preact: 'preact' })) {
    test(`tsc finds mistakes in the tags in the JSX of ${jsxImportSource}`, async (context) => {
      const files = {
        'tsconfig.json': tsconfig({ jsx: 'react-jsx', jsxImportSource }),
        'app.tsx': jsxWith('onitem-activate'),
      };
      await expectMarkedErrors(context, [library], files, TSC);
    });
  }

  test('without any framework, the declarations have no error, and a gallery takes the items of an API', async (context) => {
    const files = {
      'tsconfig.json': tsconfig({
        module: 'NodeNext',
        moduleResolution: 'NodeNext',
        skipLibCheck: false,
        skipDefaultLibCheck: true,
      }),
      'app.ts': `${SCRIPT}
        import 'flex-gallery/jsx';
        const gallery = document.querySelector('flex-gallery')!;
        gallery.items = ['lake.jpg', { id: 7, day: 'Monday', src: 'pier.jpg', alt: null }];
        gallery.items = photos;
        gallery.source = { count: 9, load: async () => photos };
        gallery.items = 42; // wrong
        gallery.items = [{ width: true, day: 'Monday' }]; // wrong
        (gallery as FlexGallery<Photo>).items = [{ src: 'a.jpg', alt: null, dya: 'Monday' }]; // wrong`,
    };
    await expectMarkedErrors(context, [], files, TSC);
  });

  test('a program that was typed against release 1.0 compiles', async (context) => {
    const files = {
      'tsconfig.json': tsconfig({ jsx: 'react-jsx', declaration: true }),
      'app.tsx': `import { FlexGallery, type GalleryItem } from 'flex-gallery';
        declare module 'react' {
          namespace JSX { interface IntrinsicElements { 'flex-gallery': { items?: unknown; layout?: string } } }
        }
        export const tag = <flex-gallery layout={String('grid')} />;
        export const tile = (item: GalleryItem) => <img src={item.src} alt={item.alt} />;
        export let found = document.querySelector('flex-gallery')!;
        export const plain: FlexGallery = found;
        export const items: readonly (GalleryItem | string)[] | undefined = found.items;
        export const typed = found as FlexGallery<{ id: number; src: string }>;
        found = new FlexGallery();
        found.renderItem = tile;
        export class Own<Item extends object> extends FlexGallery<Item> {
          show(items: Item[]) { this.items = items; }
        }
        export class Narrow extends FlexGallery { declare items: GalleryItem[]; }`,
    };
    await expectMarkedErrors(context, ['@types/react'], files, TSC);
  });
});
