import type { GallerySection } from 'flex-gallery';
import type { Day } from '../server/camera-roll.js';

const DAY_FORMAT = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
const MONTH_FORMAT = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });

export interface Timeline {
  count: number;
  byDay: GallerySection[];
  byMonth: GallerySection[];
}

/** A section for each run of days that read the same in a format. Its group is the year. */
function sectionsOf(days: Day[], format: Intl.DateTimeFormat): GallerySection[] {
  const sections: GallerySection[] = [];
  for (const { date, count } of days) {
    const title = format.format(new Date(date));
    const last = sections.at(-1);
    if (last?.title === title) last.count += count;
    else sections.push({ title, count, group: date.slice(0, 4) });
  }
  return sections;
}

export function timelineOf(days: Day[]): Timeline {
  return {
    count: days.reduce((sum, day) => sum + day.count, 0),
    byDay: sectionsOf(days, DAY_FORMAT),
    byMonth: sectionsOf(days, MONTH_FORMAT),
  };
}
