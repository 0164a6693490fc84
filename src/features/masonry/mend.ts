// Carries masonry through an edit. What the reader sees stays in its column, and what is above is fitted to it.
import { successorOf, type Edit } from '../../content/edit.js';
import type { Run } from '../../content/sections.js';
import { stackToFit } from '../../layout/masonry/fit.js';
import { brickOf, emitCourse, type Course, type Masonry } from '../../layout/masonry/masonry.js';
import type { Brick, Profile, Wall } from '../../layout/masonry/wall.js';
import { mapRange } from '../../layout/numbers.js';
import { nearEdge } from '../../layout/reach.js';
import {
  blockStart,
  makeLine,
  type Before,
  type Kept,
  type PlacedLine,
  type Plan,
} from '../../viewport/blocks.js';
import { renumber } from '../../viewport/stacked-lines.js';

/** A column that moves by less has not moved. */
const ROUNDING = 1e-3;

const nothing = (): Kept => ({ lines: [], head: NaN });

class Mending {
  readonly #plan: Plan;
  readonly #wall: Wall;
  readonly #edit: Edit;
  readonly #run: PlacedLine[];
  /** The lines in view, the anchor's first. The first in each column keeps its place. */
  readonly #pins: PlacedLine[];

  constructor(plan: Plan, edit: Edit, run: PlacedLine[], pins: PlacedLine[]) {
    this.#plan = plan;
    this.#wall = (plan.layout as Masonry).wall;
    this.#edit = edit;
    this.#run = run;
    this.#pins = pins;
  }

  /** Holds the lines of the run between two positions in their columns. */
  around(first: number, to: number): Kept {
    const from = this.#widen(first, to);
    const held = this.#run.slice(from, to);
    const start = successorOf(this.#edit, held[0].start);
    const section = this.#plan.shapes.sections.at(start);
    if (start === section.start) return this.#fromLevel(held, section);

    const tops = this.#topsOf(held);
    const [course, ...later] = this.#restack(held, start, tops);
    this.#pin(course);
    const isUnmoved = course.tops.every((top, column) => Math.abs(top - tops[column]) < ROUNDING);
    const pinnedTops = course.tops;
    const above =
      (isUnmoved && this.#untouchedAbove(from, start, section)) || this.#fitAbove(course, section);
    // Slides of a whole item would add up, and take the columns out of the items' order.
    const slides = course.tops.map((top, column) => top - pinnedTops[column]);
    const slidesFar = Math.max(...slides) - Math.min(...slides) > course.bricks[0].mainSize / 2;
    if (slidesFar && start > held[0].start) return nothing();
    const lines = [...above, ...[course, ...later].flatMap((each) => this.#linesOf(each))];
    // Items have been put before a level top. That edge is laid out anew when it is out of sight.
    const roughEnd = this.#startsSection(from) ? start : undefined;
    return { lines, head: above[0].offset - above[0].lead, roughEnd };
  }

  #startsSection(position: number): boolean {
    const line = this.#run[position];
    return !line.start || line.lead > 0 || !!this.#run[position - 1]?.endsSection;
  }

  /** Goes back until every column of the first section in view has a line. */
  #widen(from: number, to: number): number {
    const run = this.#run;
    const columns = new Set<number>();
    for (let position = from; position < to; position++) {
      columns.add(brickOf(run[position]).column);
      if (run[position].endsSection) break;
    }
    while (from > 0 && columns.size < this.#wall.columns && !this.#startsSection(from)) {
      columns.add(brickOf(run[--from]).column);
    }
    return from;
  }

  #topsOf(held: PlacedLine[]): Profile {
    const own = held.slice(0, held.findIndex((line) => line.endsSection) + 1 || undefined);
    return mapRange(0, this.#wall.columns, (column) => {
      const first = own.find((line) => brickOf(line).column === column);
      return first ? nearEdge(first) : held[0].offset;
    });
  }

  /** A level top comes before the reader's columns, so none is pinned. */
  #fromLevel(held: PlacedLine[], section: Run): Kept {
    // Cards that are measured for the first time have not been seen, and nor has what they had pushed aside.
    const firstGuess = held.findIndex((line) => brickOf(line).isGuess);
    const known = firstGuess < 0 ? held : held.slice(0, firstGuess);
    const lines = this.#restack(known, section.start, this.#wall.level()).flatMap((each) =>
      this.#linesOf(each),
    );
    return { lines, head: held[0].offset - held[0].lead };
  }

  /** Stacks the items from `start` to the last of the held ones, section by section. */
  #restack(held: PlacedLine[], start: number, tops: Profile): Course[] {
    const { shapes, layout } = this.#plan;
    const wall = this.#wall;
    const oldBricks = new Map(held.map((line) => [this.#edit.placeOf(line.start), brickOf(line)]));
    const end = Math.min(Math.max(start, ...oldBricks.keys()) + 1, start + layout.blockSize, shapes.count);
    const brickAt = (index: number): Brick => {
      const old = oldBricks.get(index);
      if (!old || old.isGuess) return wall.brickAt(index);
      return wall.suits(old, index) ? { ...old } : { ...wall.brickAt(index), column: old.column };
    };
    const courses: Course[] = [];
    for (let next = start; next < end; next = shapes.sections.at(next).end) {
      const bricks = mapRange(next, Math.min(shapes.sections.at(next).end, end), brickAt);
      const own = next === start ? [...tops] : wall.level();
      courses.push({ start: next, bricks, tops: own, ends: wall.stack(bricks, own) });
    }
    return courses;
  }

  /** Slides each column so that its first box in view is where it was, or the one that has taken its place is. */
  #pin(course: Course): void {
    const pinned = new Set<number>();
    for (const line of this.#pins) {
      const { column, isGuess } = brickOf(line);
      const position = successorOf(this.#edit, line.start) - course.start;
      if (isGuess || pinned.has(column) || position < 0) continue;
      const brick = course.bricks.slice(position).find((other) => other.column === column);
      pinned.add(column);
      if (brick) course.tops[column] += nearEdge(line) - brick.cross;
    }
    course.ends = this.#wall.stack(course.bricks, course.tops);
  }

  /** The lines before the held ones, if the edit has left those of their section alone. */
  #untouchedAbove(from: number, start: number, section: Run): PlacedLine[] | undefined {
    const run = this.#run;
    const edit = this.#edit;
    const shift = start - run[from].start;
    if (!from || this.#startsSection(from)) return undefined;
    if (edit.firstChanged >= run[from].start && !shift) return run.slice(0, from);
    let top = from;
    while (top > 0 && !this.#startsSection(top)) {
      const { start: index } = run[--top];
      if (edit.placeOf(index) !== index + shift || !edit.keeps(index)) return undefined;
    }
    const room = run[top].start + shift - section.start;
    const isWhole = this.#startsSection(top) ? room === 0 : room > this.#plan.layout.blockSize / 4;
    return isWhole ? renumber(this.#plan, run.slice(top, from), shift) : undefined;
  }

  /** New lines that end on a course. The top has to be level, so if too few items lie above, its columns slide to meet them. */
  #fitAbove(course: Course, section: Run): PlacedLine[] {
    const plan = this.#plan;
    const wall = this.#wall;
    const start = Math.max(
      blockStart(plan, Math.max(course.start - plan.layout.blockSize / 2, 0)),
      section.start,
    );
    const tops = start === section.start ? wall.level() : wall.staggered();
    const bricks = mapRange(start, course.start, wall.brickAt);
    const { ends } = stackToFit(wall, bricks, tops, course.tops, start === section.start);
    const lines = this.#linesOf({ start, bricks, tops, ends });
    lines[0].offset = course.tops[0] - ends[0];
    course.tops = ends;
    course.ends = wall.stack(course.bricks, ends);
    return lines;
  }

  #linesOf(course: Course): PlacedLine[] {
    const section = this.#plan.shapes.sections.at(course.start);
    const lines: PlacedLine[] = [];
    emitCourse(this.#wall, course, section, (end, size, reach) =>
      lines.push(makeLine(this.#plan, section, { start: end - 1, end }, size, reach)),
    );
    return lines;
  }
}

export function mend(plan: Plan, edit: Edit, { run, seen, anchor }: Before): Kept {
  const first = run[0]?.start;
  const inView = seen.flatMap((index) => run[index - first] ?? []);
  const isHeld = (line: PlacedLine): boolean => edit.placeOf(line.start) >= 0 && !brickOf(line).isGuess;
  if (!inView.some(isHeld)) return nothing();
  const pins = [...inView.filter((line) => line.start === anchor), ...inView];
  return new Mending(plan, edit, run, pins).around(
    inView[0].start - first,
    inView[inView.length - 1].end - first,
  );
}
