import { createRandom } from '../shared/random.js';
import { Picture } from './picture.js';

const NEWEST_DAY = Date.UTC(2025, 11, 31);
const DAY_COUNT = 15 * 365;
const DAY_MS = 86_400_000;
const DATE_FORMAT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

export class DatedPicture extends Picture {
  readonly day: string;

  constructor(id: number, day: string) {
    super(id);
    this.day = day;
  }
}

/** Spreads pictures over fifteen years, newest first: a few on most days, and many on some. */
export function makeDatedPictures(count: number): DatedPicture[] {
  const random = createRandom(1);
  const pictures: DatedPicture[] = [];
  while (pictures.length < count) {
    const start = pictures.length;
    const daysAgo = Math.floor((start / count) * DAY_COUNT);
    const day = DATE_FORMAT.format(NEWEST_DAY - daysAgo * DAY_MS);
    const countThatDay = Math.floor(7 + random() ** 3 * 300);
    const end = Math.min(start + countThatDay, count);
    for (let id = start; id < end; id++) pictures.push(new DatedPicture(id, day));
  }
  return pictures;
}
