// What it costs to add a page of items to either end of a list.
import { printTable, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { OURS, withContender } from '../session.mjs';

const COUNTS = [10_000, 100_000];

function measureAdding(bench, count) {
  return withContender(bench, OURS, count, {}, async ({ call, time }) => {
    await call('open');
    await call('goTo', 0.5);
    await call('prepareFeed', false);
    const append = await time('feed');
    await call('prepareFeed', true);
    const prepend = await time('feed');
    return { append, prepend };
  });
}

export async function feeds(bench) {
  const results = await inTurn(bench.rounds, COUNTS, (count) => measureAdding(bench, count));
  const rows = COUNTS.map((count) => [
    count.toLocaleString('en'),
    withSpread(results[count].append),
    withSpread(results[count].prepend),
  ]);
  printTable('Adding 50 items, with the frame that follows', [['To', 'Append, ms', 'Prepend, ms'], ...rows]);
}
