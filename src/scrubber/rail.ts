import { countWhile } from '../layout/numbers.js';
import type { GallerySection } from '../types.js';

/** Where a section starts. */
export interface Mark {
  start: number;
  title: string;
}

/** The sections that have items. */
export function marksOf(sections: readonly GallerySection[], count: number): Mark[] {
  const marks: Mark[] = [];
  let start = 0;
  for (const section of sections) {
    const size = Number(section?.count);
    if (!(size > 0) || start >= count) continue;
    marks.push({ start, title: String(section.title ?? '') });
    start += size;
  }
  return marks;
}

/** The position, among the marks, of the section that holds an item; −1 if there is none. */
export const markAt = (marks: Mark[], index: number): number =>
  countWhile(marks.length, (n) => marks[n].start <= index) - 1;

/** The marks that have room for a label, when one label takes as much of the rail as this many items. */
export function spacedMarks(marks: Mark[], itemsPerLabel: number, count: number): Mark[] {
  const spaced: Mark[] = [];
  for (let n = 0; marks[n]?.start + itemsPerLabel <= count;) {
    spaced.push(marks[n]);
    n = markAt(marks, marks[n].start + itemsPerLabel) + 1;
  }
  return spaced;
}
