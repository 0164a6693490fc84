import type { Sections } from '../content/sections.js';
import type { BrokenLine } from '../layout/contract.js';
import { sumOf } from '../layout/numbers.js';
import type { Range } from '../layout/types.js';

/**
 * The extent of the items from `start` to `end`, which have not been laid out, with a gap for each line.
 * `round` says whether a line that is only begun counts.
 */
export type Estimate = (start: number, end: number, round: (lines: number) => number) => number;

/** Sums of fractions must not tip a whole number of lines into the next. */
export const wholeLines = (lines: number): number => Math.floor(lines + 1e-7);
export const begunLines = (lines: number): number => Math.ceil(lines - 1e-7);

/** Takes the rest of the list to be like a sample of its lines. For a grid without sections, that is exact. */
export function estimateByLines(
  sample: BrokenLine[],
  lineGap: number,
  sections: Sections,
  headerSize: number,
): Estimate {
  const full = sample.filter((line) => !line.endsSection);
  const lines = full.length ? full : sample;
  const itemsPerLine = sumOf(lines, (line) => line.end - line.start) / lines.length || 1;
  const pitch = sumOf(lines, (line) => line.naturalSize + lineGap) / lines.length || 1;
  // On average, the last line of a section is half empty.
  const perSection = headerSize + (full.length ? pitch / 2 : 0);
  return (start, end, round) => {
    const first = sections.at(start);
    const headers = sections.at(end).position - first.position;
    const opening = first.section && start === first.start && end > start ? headerSize : 0;
    return round((end - start) / itemsPerLine) * pitch + (headers && headers * perSection) + opening;
  };
}

/** For lines that overlap, or that sections share: each item takes what it does in a sample, on average. */
export function estimateByItems(sample: Range[], extent: number): Estimate {
  const perItem = extent / sumOf(sample, (line) => line.end - line.start) || 1;
  return (start, end) => (end - start) * perItem;
}
