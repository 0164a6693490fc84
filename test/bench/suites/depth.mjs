// Whether scrolling costs more far down the list.
import { figure, printTable, ratio, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { OURS, withContender } from '../session.mjs';

function measureScrolling(bench, layout) {
  // Flex lines are ragged, so they cover less.
  const options = { properties: { layout }, coverage: 0.7 };
  return withContender(bench, OURS, 1_000_000, options, async ({ call, time }) => {
    await call('open');
    await call('scroll');
    const start = await time('scroll');
    await call('goTo', 0.8);
    return { start, deep: await time('scroll') };
  });
}

export async function depth(bench) {
  const layouts = ['justified', 'grid', 'flex'];
  const results = await inTurn(bench.rounds, layouts, (layout) => measureScrolling(bench, layout));
  const rows = Object.entries(results).map(([layout, { start, deep }]) => [
    layout,
    withSpread(start),
    withSpread(deep),
    figure(ratio(deep, start)),
  ]);
  printTable('A scroll frame, by depth', [['', 'At the start, ms', 'At item 800,000, ms', 'Ratio'], ...rows]);
}
