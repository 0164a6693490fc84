import type { Box } from './axes.js';
import { sumOf } from './numbers.js';
import type { Alignment, Distribution } from './types.js';

/**
 * Shares free space out: how much goes before the first of `count` things, and how much between two.
 * On overflow, CSS puts spaced things at the start of the writing direction, which `reversed` makes the end.
 */
export function distribute(
  mode: Distribution | Alignment,
  free: number,
  count: number,
  reversed?: boolean,
): [before: number, between: number] {
  if (mode === 'flex-end') return [free, 0];
  if (mode === 'center') return [free / 2, 0];
  if (mode === 'space-between') return [0, free > 0 && count > 1 ? free / (count - 1) : 0];
  if (!mode.startsWith('space')) return [0, 0];
  if (free < 0) return [reversed ? free : 0, 0];
  return mode === 'space-around'
    ? [free / count / 2, free / count]
    : [free / (count + 1), free / (count + 1)];
}

/** `align-content`: what `distribute` gives, and how much each line grows if lines can. */
export function alignLines(
  mode: Distribution,
  free: number,
  count: number,
  stretchable?: boolean,
  reversed?: boolean,
): [before: number, between: number, growth: number] {
  const growth = stretchable && mode === 'stretch' && free > 0 ? free / count : 0;
  return [...distribute(mode, free, count, reversed), growth];
}

/** Sets boxes of one thickness side by side in a line. */
export function lineUp(
  sizes: number[],
  crossSize: number,
  room: number,
  gap: number,
  mode: Distribution,
): Box[] {
  const free = room + gap - sumOf(sizes, (size) => size + gap);
  const [before, between] = distribute(mode, Math.max(free, 0), sizes.length);
  let next = before;
  return sizes.map((mainSize) => {
    const main = next;
    next += mainSize + gap + between;
    return { main, cross: 0, mainSize, crossSize };
  });
}
