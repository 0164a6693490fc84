import { GRID } from '../../layout/grid.js';
import type { LayoutChoice } from '../../core/planner.js';
import type { LayoutKind } from '../../layout/contract.js';
import { register } from '../../core/registry.js';

/** A single line of cells is a flex line, which another feature brings. */
function layoutFor({ name, options }: LayoutChoice): LayoutKind | undefined {
  return name === 'grid' && options.flexWrap !== 'nowrap' ? GRID : undefined;
}

register({ name: 'grid', create: () => ({ layoutFor }) });
