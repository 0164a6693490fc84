import { FlexGallery } from 'flex-gallery/vue';
import { createSSRApp, h, reactive } from 'vue';
import { items as plainItems } from './items.js';

const tile = ({ item: { src, alt } }) => h('img', { src, alt });

export const items = reactive(plainItems);

export const app = createSSRApp(() =>
  h('div', [h(FlexGallery, { items, gap: 8, class: 'album' }), h(FlexGallery, { items }, { item: tile })]),
);
