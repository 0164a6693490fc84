import { unusable } from '../../layout/rules.js';
import type { Rect } from '../../layout/types.js';
import type { LayoutBlock } from '../../types.js';

/** Gives a copy of what a delegate has answered for a block, or throws what is wrong with it. */
export function checkRects(answer: unknown, { start, items }: LayoutBlock): Rect[] {
  const expected = `one rectangle for each of the ${items.length} items from ${start} on`;
  if (!Array.isArray(answer)) throw unusable('its result', answer, `an array with ${expected}`);
  if (answer.length !== items.length) throw unusable('the count of its rectangles', answer.length, expected);
  return Array.from(answer, (given: unknown, n) => {
    const { x, y, width, height } = Object(given) as Rect;
    const rect = { x, y, width, height };
    for (const [name, value] of Object.entries(rect)) {
      const isSize = name === 'width' || name === 'height';
      if (Number.isFinite(value) && !(isSize && value < 0)) continue;
      const kind = isSize ? 'a finite number, not below 0' : 'a finite number';
      throw unusable(`the ${name} of the rectangle for item ${start + n}`, value, kind);
    }
    return rect;
  });
}
