// Its InfiniteScroll in singleton mode, which takes rows that are far from the view out of the DOM.
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { RowsPhotoAlbum } from 'react-photo-album';
import 'react-photo-album/rows.css';
import InfiniteScroll from 'react-photo-album/scroll';

export function mount(scroller, photos) {
  const album = createElement(RowsPhotoAlbum, { photos: [], targetRowHeight: 200, spacing: 4 });
  const props = {
    photos,
    singleton: true,
    fetch: async () => null,
    scrollContainer: () => scroller,
    offscreenRootMargin: '400px',
  };
  createRoot(scroller).render(createElement(InfiniteScroll, props, album));
  return scroller;
}
