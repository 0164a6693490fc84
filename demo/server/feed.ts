// The feed's photos, and the search among them.
import { listPhotos, type Photo } from './photos.js';

const FEED = listPhotos(0, 2000);

export interface FeedPage {
  photos: Photo[];
  /** How many photos match, on all pages together. */
  total: number;
}

function wordsOf(text: string): string[] {
  const pieces = text.toLowerCase().split(/[\s,]+/);
  return pieces.filter((piece) => piece !== '');
}

/** The start of a word is enough, so that there are hits while the reader is still typing. */
function hasWord(photo: Photo, wanted: string): boolean {
  return wordsOf(photo.alt).some((word) => word.startsWith(wanted));
}

/** A range of the photos whose alt text has every word of the search. Without words, all photos match. */
export function searchFeed(search: string, start: number, end: number): FeedPage {
  const wantedWords = wordsOf(search);
  const hits = FEED.filter((photo) => wantedWords.every((wanted) => hasWord(photo, wanted)));
  return { photos: hits.slice(start, end), total: hits.length };
}
