import { countWhile } from '../layout/numbers.js';
import type { GallerySection } from '../types.js';

/** The items of a section, or of a group of sections. */
export interface Mark {
  start: number;
  end: number;
  title: string;
  group?: string;
}

export interface Label extends Mark {
  /** Where on the rail it stands, counted in items. */
  place: number;
}

/** No rail has room for nearly so many. */
const MOST_GROUPS_TRIED = 500;

/** The sections that have items. */
export function marksOf(sections: readonly GallerySection[], count: number): Mark[] {
  const marks: Mark[] = [];
  let start = 0;
  for (const section of sections) {
    const size = Number(section?.count);
    if (!(size > 0) || start >= count) continue;
    marks.push({
      start,
      end: start + size,
      title: String(section.title ?? ''),
      group: String(section.group ?? ''),
    });
    start += size;
  }
  return marks;
}

/** A mark for each run of sections that have the same group. */
function groupsOf(sections: Mark[]): Mark[] {
  const groups: Mark[] = [];
  for (const { start, end, group } of sections) {
    const last = groups.at(-1);
    if (last && last.title === group) last.end = end;
    else if (group) groups.push({ start, end, title: group });
  }
  return groups;
}

/** The position, among the marks, of the section that holds an item; −1 if there is none. */
export const markAt = (marks: Mark[], index: number): number =>
  countWhile(marks.length, (n) => marks[n].start <= index) - 1;

/** The marks that have room for a label, when one label takes as much of the rail as this many items. */
function spacedMarks(marks: Mark[], itemsPerLabel: number, count: number): Mark[] {
  const spaced: Mark[] = [];
  for (let n = 0; marks[n]?.start + itemsPerLabel <= count;) {
    spaced.push(marks[n]);
    n = markAt(marks, marks[n].start + itemsPerLabel) + 1;
  }
  return spaced;
}

/** Puts each label at its mark's start, or as soon after it as the one before allows. */
function spread(marks: Mark[], itemsPerLabel: number): Label[] {
  let free = 0;
  return marks.map((mark) => {
    const place = Math.max(mark.start, free);
    free = place + itemsPerLabel;
    return { ...mark, place };
  });
}

/** Labels for as many groups as can have one near their start. The larger ones come first. */
function groupLabels(groups: Mark[], itemsPerLabel: number, lastPlace: number): Label[] {
  const sizeOf = ({ start, end }: Mark): number => end - start;
  const isNear = ({ start, place }: Label): boolean => place - start <= itemsPerLabel && place <= lastPlace;
  let labels: Label[] = [];
  const largestFirst = [...groups].sort((a, b) => sizeOf(b) - sizeOf(a));
  for (const group of largestFirst.slice(0, MOST_GROUPS_TRIED)) {
    const position = markAt(labels, group.start) + 1;
    const tried = spread([...labels.slice(0, position), group, ...labels.slice(position)], itemsPerLabel);
    if (tried.every(isNear)) labels = tried;
  }
  return labels;
}

/** The length of rail that a label keeps to itself. Groups stand closer than titles, since each one is looked for. */
const ROOM = { title: 44, group: 22, sideways: 96 };

/** The labels of a rail of this length: the groups, if there are any, and else the sections' titles. */
export function labelsOf(sections: Mark[], count: number, length: number, isSideways: boolean): Label[] {
  const groups = groupsOf(sections);
  const uprightRoom = groups.length ? ROOM.group : ROOM.title;
  const itemsPerLabel = (count * (isSideways ? ROOM.sideways : uprightRoom)) / length;
  if (!groups.length) return spread(spacedMarks(sections, itemsPerLabel, count), itemsPerLabel);
  // On a level rail, a label runs on from its start.
  return groupLabels(groups, itemsPerLabel, isSideways ? count - itemsPerLabel : count);
}
