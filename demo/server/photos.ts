// The photos that the server has.
import { Picture } from '../pictures/picture.js';
import { formatNumber } from '../shared/format.js';

export interface Photo {
  id: number;
  src: string;
  width: number;
  height: number;
  alt: string;
  placeholder: string;
  caption: string;
}

function describePhoto(id: number): Photo {
  const { width, height, alt, placeholder } = new Picture(id);
  const caption = `No. ${formatNumber(id + 1)}`;
  return { id, src: `api/picture/${id}`, width, height, alt, placeholder, caption };
}

/** The photos from `start` up to, but not including, `end`. */
export function listPhotos(start: number, end: number): Photo[] {
  return Array.from({ length: end - start }, (_, offset) => describePhoto(start + offset));
}
