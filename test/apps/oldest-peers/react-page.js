import { FlexGallery } from 'flex-gallery/react';
import { createElement } from 'react';
import { items } from './items.js';

const tile = ({ src, alt }) => createElement('img', { src, alt });

export const page = createElement(
  'div',
  null,
  createElement(FlexGallery, { items, gap: 8, className: 'album', hidden: false }),
  createElement(FlexGallery, { items, renderItem: tile }),
);
