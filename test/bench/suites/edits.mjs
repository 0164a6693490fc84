// What it costs to assign a changed list, and whether that grows faster than the list.
import { figure, printTable, ratio, verdict, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { OURS, withContender } from '../session.mjs';

const SMALL = 100_000;
const LARGE = 1_000_000;
const EDITS = {
  lessOne: 'The list less one item',
  copies: 'Equal copies of all items',
  everyOther: 'Every other item',
  sameArray: 'The same array again',
};

/** Each edit has a page of its own, so that none gains from what the gallery worked out for another. */
function timeEdit(bench, edit, count) {
  return withContender(bench, OURS, count, {}, async ({ call, time, collectGarbage }) => {
    await call('open');
    await call('goTo', 0.5);
    await call('prepareEdit', edit);
    // Otherwise the gallery would pay for the garbage from making the array.
    await collectGarbage();
    return time('edit');
  });
}

export async function edits(bench) {
  const results = await inTurn(bench.rounds, Object.keys(EDITS), async (edit) => ({
    small: await timeEdit(bench, edit, SMALL),
    large: await timeEdit(bench, edit, LARGE),
  }));
  const rows = Object.entries(results).map(([edit, { small, large }]) => {
    const growth = ratio(large, small);
    return [
      EDITS[edit],
      withSpread(small),
      withSpread(large),
      figure(growth),
      verdict(growth, LARGE / SMALL),
    ];
  });
  printTable('Assigning items in mid-list, with the frame that follows', [
    ['', '100,000 items, ms', '1,000,000 items, ms', 'Ratio', 'At most'],
    ...rows,
  ]);
}
