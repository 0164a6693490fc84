// At its defaults, every photo is a lazy image in the DOM. Otherwise it is in its InfiniteScroll in singleton mode,
// which takes rows that are far from the view out of the DOM.
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { RowsPhotoAlbum } from 'react-photo-album';
import 'react-photo-album/rows.css';
import InfiniteScroll from 'react-photo-album/scroll';

const albumOf = (photos) => createElement(RowsPhotoAlbum, { photos, targetRowHeight: 200, spacing: 4 });

function windowedAlbumOf(photos, scroller) {
  const props = {
    photos,
    singleton: true,
    fetch: async () => null,
    scrollContainer: () => scroller,
    offscreenRootMargin: '400px',
  };
  return createElement(InfiniteScroll, props, albumOf([]));
}

export function mount(scroller, photos, { atDefaults }) {
  createRoot(scroller).render(atDefaults ? albumOf(photos) : windowedAlbumOf(photos, scroller));
  return scroller;
}
