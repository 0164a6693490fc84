// What all runs of lines whose boxes reach past them have in common.
import type { Box } from '../layout/axes.js';
import { clamp } from '../layout/numbers.js';
import { extentOf, type LineMaker, type Move, type Plan } from './blocks.js';
import { estimateByItems } from './estimate.js';

/** The box next to another is looked for among this many items on either side. */
const NEIGHBOURS = 200;
/** A step aside counts this many times as much as one straight on. */
const ASIDE_COST = 10_000;

/** The nearest box that lies wholly beyond an item's: on the line of travel, if there is one. */
function nextAcross(
  boxOf: (index: number) => Box | undefined,
  { index, count, direction, main }: Move,
): number {
  const own = boxOf(index) as Box;
  let best = { index, cost: Infinity };
  for (let other = Math.max(index - NEIGHBOURS, 0); other < Math.min(index + NEIGHBOURS, count); other++) {
    const box = boxOf(other) as Box;
    const ahead =
      direction > 0 ? box.cross - own.cross - own.crossSize : own.cross - box.cross - box.crossSize;
    const aside = Math.abs(main - clamp(main, box.main, box.main + box.mainSize));
    const isBeside = box.main >= own.main + own.mainSize || box.main + box.mainSize <= own.main;
    const cost = ahead + (isBeside ? ASIDE_COST * aside : aside);
    if (ahead > -1 && cost < best.cost && other !== index) best = { index: other, cost };
  }
  return best.index;
}

function across(boxOf: (index: number) => Box | undefined, move: Move): number {
  const distanceTo = (index: number): number =>
    Math.abs((boxOf(index) as Box).cross - (boxOf(move.index) as Box).cross);
  // Laying out more lines may move all offsets, so that is done before any are compared.
  const step = (index: number): number => {
    boxOf(index - NEIGHBOURS);
    boxOf(index + NEIGHBOURS);
    return nextAcross(boxOf, { ...move, index });
  };
  let reached = step(move.index);
  while (move.distance) {
    const next = step(reached);
    if (next === reached || distanceTo(next) > move.distance) break;
    reached = next;
  }
  return reached;
}

/** Has a plan's lines made with these steps of a layout's own. */
export function useReachingLines(plan: Plan, own: Omit<LineMaker, 'across' | 'estimate'>): void {
  plan.maker = {
    ...own,
    across,
    estimate: (_plan, sample) => estimateByItems(sample, extentOf(plan, sample)),
  };
  // Space between such lines would tear their boxes apart.
  if (plan.alignContent.startsWith('space')) plan.alignContent = 'flex-start';
}
