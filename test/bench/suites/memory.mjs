// Whether memory grows with long use.
import { printTable } from '../report.mjs';
import { OURS, withContender } from '../session.mjs';

/** At its defaults, since a leak could be in anything that they turn on. */
const OPTIONS = { atDefaults: true, share: true };

const toRow = (title, { heap, nodes, listeners }) => [title, heap.toFixed(2), nodes, listeners];

function afterScrolling(bench) {
  const options = { ...OPTIONS, isPaged: true, coverage: 0.8, properties: { targetRowHeight: 60 } };
  return withContender(bench, OURS, 10_000_000, options, async ({ call, memory }) => {
    await call('open');
    const rows = [];
    for (const index of [20_000, 70_000, 120_000]) {
      await call('walkTo', index);
      rows.push(toRow(`${index.toLocaleString('en')} items scrolled`, await memory()));
    }
    return rows;
  });
}

function afterMounting(bench) {
  return withContender(bench, OURS, 1000, OPTIONS, async ({ call, memory }) => {
    await call('open');
    const rows = [];
    let mounts = 0;
    for (const times of [20, 100, 100]) {
      await call('remount', times);
      mounts += times;
      rows.push(toRow(`${mounts} mounts`, await memory()));
    }
    return rows;
  });
}

export async function memory(bench) {
  const rows = [...(await afterScrolling(bench)), ...(await afterMounting(bench))];
  printTable('Memory', [['After', 'Heap, MB', 'Nodes', 'Listeners'], ...rows]);
}
