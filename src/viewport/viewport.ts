import { nearestSurvivor, successorOf, type Edit } from '../content/edit.js';
import { mapRange, sumOf } from '../layout/numbers.js';
import { farEdge, nearEdge } from '../layout/reach.js';
import type { Range } from '../layout/types.js';
import { after, isChosen, isGripped, type Holder, type Transition } from './anchor-holder.js';
import type { PlacedLine, Plan } from './blocks.js';
import { LineIndex } from './line-index.js';
import { MAX_EXTENT, ScrollMap, type Motion } from './scroll-map.js';
import type { ScrollGeometry } from './scroll-geometry.js';
import { Strides } from './strides.js';

/** The reader's place: the point `fraction` of the way through an item lies `at` pixels, plus `share` of the view, into it. */
export interface Anchor {
  /** `Infinity` is the end of the list. */
  index: number;
  fraction: number;
  at: number;
  share?: number;
}

/** A scroll step beyond this many views, and this many pixels, is a drag of the scrollbar. */
const JUMP_VIEWS = 3;
const JUMP_PIXELS = 2000;
/** While the thumb is held, so is any step that the arrow button beside it could not have made. */
const DRAG_PIXELS = 150;
/** Less of a line than this is rounding, not sight. */
const SLIVER = 0.5;

/** Keeps the anchor, and derives the scroll offset and the lines in view from it. */
export class Viewport {
  lines: LineIndex;
  /** Nothing while the gallery's start is in view or still ahead. */
  anchor?: Anchor;
  /** The content offset at which the view starts. */
  start = 0;
  /** The lines that have tiles. */
  shown: PlacedLine[] = [];
  readonly map: ScrollMap;
  readonly #geometry: ScrollGeometry;
  #seen?: { start: number; scrollState: string };
  readonly #strides = new Strides();
  #holder: Holder = 'reader';
  /** How the view is to be moved to the anchor in the next update, whatever the reader is doing. */
  #dueMove?: Motion;

  constructor(geometry: ScrollGeometry, plan: Plan) {
    this.#geometry = geometry;
    this.map = new ScrollMap(geometry);
    this.lines = new LineIndex(plan);
  }

  /** Whether a gesture holds the anchor, so that scrolling does not replace it. */
  get isGripped(): boolean {
    return isGripped(this.#holder);
  }

  get length(): number {
    return this.#geometry.viewLength;
  }

  /** The items in the lines that reach into the view. */
  get visible(): Range {
    return rangeOf(this.#inSight());
  }

  /** The same, also for a gallery that is hidden or out of sight; else the anchor. */
  get place(): Range {
    const inView = this.#inView();
    const index = Math.max(Math.min(this.anchor?.index ?? 0, this.lines.count - 1), 0);
    return inView.length ? rangeOf(inView) : { start: index, end: Math.min(index + 1, this.lines.count) };
  }

  /** Those that a sticky header covers are not. */
  get fullyVisible(): Range {
    const { start, length } = this;
    const { shapes, headerSize } = this.lines.plan;
    const inset = shapes.sections.at(this.visible.start).section ? headerSize : 0;
    const fits = (line: PlacedLine): boolean =>
      nearEdge(line) > start + inset - 1 && farEdge(line) < start + length + 1;
    return rangeOf(this.#inSight().filter(fits));
  }

  /** The content offset of the anchor's point. */
  get anchorOffset(): number {
    const { anchor } = this;
    const box = anchor && this.lines.boxOf(anchor.index);
    if (!box) return 0;
    return anchor.index === Infinity ? this.lines.size : box.cross + anchor.fraction * box.crossSize;
  }

  /** Whether a scroll step is too long to be read along. */
  isJump(step: number): boolean {
    return Math.abs(step) > Math.max(JUMP_VIEWS * this.length, JUMP_PIXELS);
  }

  /** Takes in what the reader has done since the last update, and gives the distance scrolled. */
  follow(isThumbHeld: boolean, isPassing: boolean): number {
    const { start, scrollState } = this.#geometry;
    const seen = this.#seen;
    const { anchor, lines } = this;
    const step = seen ? start - seen.start : 0;
    const hasScrolled = !!seen && scrollState !== seen.scrollState;
    // A page that shifts by itself is scrolled back, unless the reader is before or past the gallery.
    const holds =
      !hasScrolled && (anchor ? this.start < lines.size : !this.#geometry.growsFreely && lines.size > 0);
    if (this.#dueMove && (seen || anchor)) return 0;
    const isProportional = isThumbHeld && lines.size > MAX_EXTENT;
    const isJump = isProportional ? Math.abs(step) > DRAG_PIXELS : this.isJump(step);
    // The page has worked out where it is going, so the ends of the list have to meet those of the canvas.
    const passesEnd =
      isPassing && hasScrolled && (start < 1 || start + this.length > this.#geometry.length - 1);
    if (!seen || isJump || passesEnd) {
      if (seen && holds) return 0;
      this.#strides.reset();
      this.map.followJump(lines.size);
      this.start = this.map.start;
      this.#pick(this.start + this.length > lines.size - 1);
    } else if (step && !holds) {
      // Measured from the old anchor, a step is exact even if it uncovers lines whose extent was a guess.
      this.start += step;
      this.#strides.follow(step, this.#pitch, this.length);
      if (anchor && this.isGripped) {
        anchor.at -= step;
      } else if (anchor) {
        // From where it really is, since an end of the list may have kept it from its place.
        this.anchor = { index: anchor.index, fraction: anchor.fraction, at: this.anchorOffset - this.start };
        this.#cover(0);
      }
      // Going back, what the reader was already looking at is held through this update, not what has just come in.
      this.#pass('scroll');
      const { index = Infinity, at = 0 } = this.anchor ?? {};
      const isBehind = step > 0 || at > this.length || index === Infinity || this.start <= 0;
      if (isBehind && !this.isGripped) this.#pick();
    }
    return hasScrolled ? step : 0;
  }

  /** Holds an item at a place from now on, whatever the reader is doing. */
  jumpTo(anchor: Anchor): void {
    this.#send(anchor, 'jump', 'jumping');
  }

  /** Brings the view back to the anchor, when something has taken the scroll offset away. */
  returnToAnchor(): void {
    this.#send(this.anchor, 'return', 'idle');
  }

  /** Back to the start of the list, if the view is past it. */
  rewind(): void {
    if (this.start > 0 && this.start < this.lines.size) this.start = -this.#geometry.scrollerPadding;
    this.#send(undefined, 'rewind', 'idle');
  }

  /** Call before `apply`, for a change of the list. */
  prepareForEdit(): void {
    this.map.minLength = 0;
    this.#handToFirstVisible('edit');
  }

  /** Call before `apply`, for a change of sizes alone. */
  prepareForSizes(): void {
    this.#handToFirstVisible('resize');
  }

  /** Carries the anchor and the lines through a change of items or sizes. */
  apply(edit: Edit): void {
    const { lines, start } = this;
    const old =
      this.anchor ??
      (this.#inView().length && edit.placeOf(0) > 0 ? this.#anchorIn(this.shown[0]) : undefined);
    const from = Math.min(old?.index ?? 0, lines.count - 1);
    if (edit.isAnotherList) {
      if (edit.oldCount) this.rewind();
      this.lines = new LineIndex(lines.plan);
    } else if (!old || old.index === Infinity) {
      lines.reflow(edit, from, old ? successorOf(edit, from) : 0);
    } else {
      // If the anchor has gone, the first item in view that remains holds its own place; else the nearest takes the anchor's.
      let anchor = old;
      for (const line of edit.placeOf(old.index) < 0 ? this.#inView().reverse() : []) {
        for (let index = line.end; index-- > Math.max(line.start, old.index);) {
          if (edit.placeOf(index) >= 0) anchor = { index, fraction: 0, at: topOf(line, index) - start };
        }
      }
      const view = { start: anchor.index, end: Math.max(rangeOf(this.#inView()).end, anchor.index + 1) };
      const place = edit.placeOf(anchor.index);
      if (place >= 0) this.anchor = { ...anchor, index: place };
      else this.anchor = { ...anchor, index: nearestSurvivor(edit, view), at: Math.max(anchor.at, 0) };
      // A chosen item may be far into the view. If nothing before it there has changed, those lines stay too.
      const first = this.#inView()[0]?.start;
      const isUntouched = (index: number): boolean => edit.placeOf(index) === index && edit.keeps(index);
      const keepsView =
        isChosen(this.#holder) &&
        first < anchor.index &&
        anchor.index <= rangeOf(this.shown).end &&
        mapRange(first, lines.peek(anchor.index)?.start ?? anchor.index, isUntouched).every(Boolean);
      if (keepsView) lines.reflow(edit, first, first);
      else lines.reflow(edit, anchor.index, this.anchor.index);
    }
    this.shown = [];
  }

  /** Lays everything out anew around the anchor. */
  replan(plan: Plan): void {
    const isStale = this.#holder === 'target' || (this.#holder === 'nobody' && this.shown.length > 0);
    if (isStale) this.#pickFromShown();
    this.#pass('replan');
    this.#strides.reset();
    this.lines = new LineIndex(plan);
    this.shown = [];
    // So the first visible item stays the first, however often this happens.
    if (this.anchor && !isChosen(this.#holder)) this.lines.startLineAt(this.anchor.index);
  }

  /** Where the view starts in the lines as they are now, before the scroll offset has followed. */
  locate(): number {
    this.#cover(0);
    return this.start;
  }

  /** Lays out around the anchor and brings the view there. */
  resolve(overscan: number, motion: Motion): void {
    const { map, lines } = this;
    const geometry = this.#geometry;
    // Content has arrived in a gallery that the view had already passed.
    if (!this.anchor && this.start >= 1 && lines.lineOf(0)) {
      if (geometry.growsFreely || geometry.length) this.#pick();
      else this.anchor = { index: Infinity, fraction: 1, at: geometry.length - this.start };
    }
    let miss = 0;
    for (let pass = 0; pass < 4; pass++) {
      const length = this.length;
      this.#cover(overscan, miss);
      const { size } = lines;
      if (!lines.count) this.anchor = undefined;
      map.moveTo(this.start, size, lines.plan.layout.mainSize, this.#dueMove ?? motion);
      const moved = map.start - this.start;
      miss += moved;
      this.start = map.start;
      if (Math.abs(moved) < 1 && length === this.length) break;
    }
    const isFar = geometry.distance > overscan;
    if (isFar) this.shown = [];
    lines.trim(this.shown);
    this.#seen = { start: geometry.start, scrollState: geometry.scrollState };
  }

  /** Ends an update. */
  finish(): void {
    const { anchor } = this;
    const holder = this.#holder;
    const isOpen = !anchor || anchor.index === Infinity || holder === 'nobody' || holder === 'return';
    if (isOpen && !isChosen(holder) && !isGripped(holder)) this.#pickFromShown();
    // Once a jump has landed, a view of another length must not move it.
    else if (anchor?.share) this.anchor = { ...anchor, at: anchor.at + anchor.share * this.length, share: 0 };
    this.#pass('finish');
    this.#dueMove = undefined;
  }

  /** Makes an anchor a gesture's, until `release`; by default, the first visible item. */
  grip(anchor?: Anchor): void {
    if (anchor) this.anchor = anchor;
    else this.release();
    this.#holder = anchor ? 'fingers' : 'motion';
  }

  /** Hands the anchor back to the first visible item. */
  release(): void {
    if (isChosen(this.#holder)) this.#pickFromShown();
    this.#holder = 'reader';
  }

  /** Forgets where the view was, for when the gallery has been out of the page. */
  reset(): void {
    this.#seen = undefined;
  }

  /** The anchor as the reader would name it: the chosen item if it leads the view, else the first visible one. */
  leadingAnchor(preferred = this.anchor?.index ?? -1): Anchor | undefined {
    const lines = this.#inView();
    const { headerSize } = this.lines.plan;
    const leading = lines.find(
      (line, n) =>
        line.start <= preferred &&
        preferred < line.end &&
        (!n || nearEdge(line) < this.start + headerSize + 1),
    );
    return lines.length && this.start > 0
      ? this.#anchorIn(leading ?? lines[0], leading && preferred)
      : undefined;
  }

  /** How thick the lines with tiles are, on average. */
  get #pitch(): number {
    const { shown } = this;
    return sumOf(shown, (line) => farEdge(line) - nearEdge(line)) / shown.length || 0;
  }

  #pass(transition: Transition): void {
    this.#holder = after(transition, this.#holder);
  }

  /** If a change takes the anchor from its holder, the first visible item is found while the old lines can be read. */
  #handToFirstVisible(change: Transition): void {
    const holder = this.#holder;
    this.#pass(change);
    if (this.#holder !== holder) this.#pickFromShown();
  }

  #send(anchor: Anchor | undefined, transition: Transition, motion: Motion): void {
    const { lines } = this;
    const isShown =
      anchor && this.shown.some(({ start, end }) => start <= anchor.index && anchor.index < end);
    if (anchor && !isShown && anchor.index < lines.count && !lines.plan.shapes.isSettled(anchor.index)) {
      lines.startLineAt(anchor.index);
    }
    this.anchor = anchor;
    this.#dueMove = motion;
    if (!isShown) this.#strides.reset();
    this.#pass(transition);
  }

  #inView(): PlacedLine[] {
    const { start, length } = this;
    return this.shown.filter(
      (line) => farEdge(line) > start + SLIVER && nearEdge(line) < start + length - SLIVER,
    );
  }

  #inSight(): PlacedLine[] {
    return this.#geometry.isRendered && !this.#geometry.distance ? this.#inView() : [];
  }

  #anchorIn(line: PlacedLine, index = line.start): Anchor {
    return { index, fraction: 0, at: topOf(line, index) - this.start };
  }

  #pickFromShown(): void {
    if (this.start <= 0 || this.#inView().length) this.anchor = this.leadingAnchor(-1);
    else if (this.start >= this.lines.size) this.#pick();
  }

  #pick(isAtEnd?: boolean): void {
    const { lines, start } = this;
    this.#pass('scroll');
    if (start <= 0 || !lines.size) {
      this.anchor = undefined;
    } else if (isAtEnd || start >= lines.size) {
      // A reader who has gone to the end is still there when its page arrives.
      if (isAtEnd && !lines.plan.shapes.isLoaded(lines.count - 1)) this.#pass('awaitEnd');
      this.anchor = { index: Infinity, fraction: 1, at: lines.size - start };
    } else {
      const index = lines.indexAt(start + SLIVER);
      const line = lines.peek(index);
      this.anchor = line ? this.#anchorIn(line) : { index, fraction: 0, at: lines.offsetOf(index) - start };
    }
  }

  /** Finds the start of the view from the anchor, and lays out the lines around it. */
  #cover(overscan: number, miss = 0): void {
    const { anchor, lines, length } = this;
    const index = anchor?.index ?? 0;
    const fixedStart = this.start;
    const before = this.shown;
    const strides = this.#strides;
    const find = (): number =>
      anchor ? this.anchorOffset - anchor.at - (anchor.share ?? 0) * length + miss : fixedStart;
    // Again if need be: laying out can stretch or move the anchor's line.
    for (let pass = 0, from = NaN; pass < 3; pass++) {
      lines.lineOf(index);
      this.start = find();
      const distance = this.start - (lines.lineOf(index)?.offset ?? 0);
      if (distance === from) break;
      from = distance;
      this.shown = lines.cover(
        index,
        from - overscan - strides.before,
        from + length + overscan + strides.after,
      );
    }
    lines.seen = this.#inView().map((line) => line.start);
    // A line that comes back is placed anew, since sizes that arrive meanwhile are announced only for tiles.
    const { start, end } = rangeOf(this.shown);
    if (overscan) {
      for (const line of before) if (line.end <= start || line.start >= end) line.boxes = undefined;
    }
  }
}

const topOf = (line: PlacedLine, index: number): number =>
  line.boxes ? line.offset + line.boxes[index - line.start].cross : nearEdge(line);

export const rangeOf = (lines: Range[]): Range => ({
  start: lines[0]?.start ?? 0,
  end: lines.at(-1)?.end ?? 0,
});
