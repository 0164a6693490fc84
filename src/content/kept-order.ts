import { countWhile } from '../layout/numbers.js';
import type { Pair } from './edit.js';

export interface WeighedPair extends Pair {
  /** How many items it stands for. */
  weight: number;
}

/** A run of pairs that are in the same order in both lists, by its last pair. */
interface Chain {
  pair: WeighedPair;
  weight: number;
  previous?: Chain;
}

/** Of pairs in their old order, those in the order that most items keep: the heaviest increasing subsequence. */
export function keptOrder(pairs: WeighedPair[]): WeighedPair[] {
  // The best chains so far. Each ends later in the new list than the one before it, and is heavier.
  const best: Chain[] = [];
  for (const pair of pairs) {
    const position = countWhile(best.length, (n) => best[n].pair.to < pair.to);
    const previous = best[position - 1] as Chain | undefined;
    const weight = (previous?.weight ?? 0) + pair.weight;
    const beaten = countWhile(best.length, (n) => best[n].weight <= weight) - position;
    best.splice(position, beaten, { pair, weight, previous });
  }
  const kept: WeighedPair[] = [];
  for (let chain = best.at(-1); chain; chain = chain.previous) kept.push(chain.pair);
  return kept.reverse();
}
