import type { Edit } from '../../content/edit.js';
import type { Run, Sections } from '../../content/sections.js';
import type { Feature, FeatureHost } from '../../core/feature.js';
import type { Box } from '../../layout/axes.js';
import { clamp } from '../../layout/numbers.js';
import type { Range } from '../../layout/types.js';
import { listen } from '../../platform/dom.js';
import type { Drawing, Insert } from '../../tiles/painter.js';
import { Header, type HeaderHost } from './header.js';

type Host = HeaderHost & Pick<FeatureHost, 'content' | 'geometry' | 'tree'>;

/** Along the main axis, a section has the whole line, or its own part of one that it shares. */
function partOfLine({ start, end }: Run, { lines }: Drawing): Pick<Box, 'main' | 'mainSize'> {
  const line = lines.peek(start);
  const boxOf = (index: number): Box | undefined => line?.boxes?.[index - line.start];
  const main = (boxOf(start - 1) && boxOf(start)?.main) ?? 0;
  const last = boxOf(end) && boxOf(end - 1);
  return { main, mainSize: (last ? last.main + last.mainSize : lines.plan.layout.mainSize) - main };
}

/** From a section's header to the one on a later line, as far as that is on the canvas. */
function sectionBox(run: Run, drawing: Drawing): Box {
  const { lines, shift, length, pose } = drawing;
  const edgeAt = (index: number): number => {
    if (index >= lines.count) return lines.size;
    const box = { main: 0, cross: lines.offsetOf(index), mainSize: 0, crossSize: 0 };
    return (pose?.(-1 - index, box) ?? box).cross - (lines.peek(index)?.lead ?? lines.plan.headerSize);
  };
  const start = lines.peek(run.start)?.start ?? run.start;
  const end = lines.peek(run.end - 1)?.end ?? run.end;
  const [from, to] = [start, end].map((index) => clamp(edgeAt(index), shift, shift + length));
  return { ...partOfLine(run, drawing), cross: from, crossSize: to - from };
}

/** The sections that have items in these lines. */
function sectionsIn(lines: Range[], sections: Sections): Run[] {
  const runs = new Set<Run>();
  for (const { start, end } of lines) {
    for (let next = start; next < end; next = Math.max(sections.at(next).end, next + 1)) {
      runs.add(sections.at(next));
    }
  }
  return [...runs].filter((run) => run.section);
}

/** Draws a header for each section that has tiles. */
export class Headers implements Feature {
  readonly #host: Host;
  /** By the first item of their section. */
  #used = new Map<number, Header>();
  readonly #spare: Header[] = [];

  constructor(host: Host) {
    this.#host = host;
  }

  connect(signal: AbortSignal): void {
    listen(signal, 'abort', () => this.#use([]));
  }

  apply(edit: Edit): void {
    const moved = new Map<number, Header>();
    for (const [start, header] of this.#used) {
      if (edit.indexOf(start) < 0) this.#retire(header);
      else moved.set(edit.indexOf(start), header);
    }
    this.#used = moved;
  }

  takeChanges(): void {
    const { settings, geometry, tree } = this.#host;
    const covered = geometry.axes.sideways ? 0 : geometry.stickyOffset;
    tree.measure('header', settings.sectionHeaderHeight);
    // A sticky box keeps clear of its scroller's padding, but the view begins at the scroller's edge.
    tree.measure('stuck', covered - geometry.scrollerPadding);
  }

  draw(drawing: Drawing): Insert[] {
    const { sections } = this.#host.content;
    const { shown, isStale, rectOf } = drawing;
    const runs = sectionsIn(shown, sections);
    return this.#use(runs).map((header, n) => {
      const run = runs[n];
      if (isStale || run !== header.run) header.show(run);
      header.place(rectOf(sectionBox(run, drawing)));
      return { element: header.element, index: Math.max(run.start, shown[0].start) };
    });
  }

  /** Gives a header for each of these sections, and lets the others go. */
  #use(runs: Run[]): Header[] {
    const previous = this.#used;
    const starts = new Set(runs.map((run) => run.start));
    for (const [start, header] of previous) if (!starts.has(start)) this.#retire(header);
    this.#used = new Map(
      runs.map(({ start }) => [start, previous.get(start) ?? this.#spare.pop() ?? new Header(this.#host)]),
    );
    return [...this.#used.values()];
  }

  #retire(header: Header): void {
    header.release();
    this.#spare.push(header);
  }
}
