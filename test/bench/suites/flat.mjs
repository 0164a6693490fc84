// Whether the cost of a job grows with the list.
import { measureJobs, titleWithUnit } from '../jobs.mjs';
import { figure, printTable, ratio, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { OURS } from '../session.mjs';

const JOBS = ['open', 'resize', 'scroll', 'jump', 'pinch'];
const LISTS = {
  '1,000 items': { count: 1000 },
  '1,000,000 items': { count: 1_000_000 },
  '10,000,000 by source': { count: 10_000_000, isPaged: true },
};

export async function flat(bench) {
  const names = Object.keys(LISTS);
  const results = await inTurn(bench.rounds, names, (name) => {
    const { count, isPaged } = LISTS[name];
    return measureJobs(bench, OURS, count, { isPaged, properties: { zoomable: true } });
  });
  const [smallest, ...larger] = names;
  const reference = results[smallest];
  const rows = larger.map((name) => [
    `${name}, ratio`,
    ...JOBS.map((job) => figure(ratio(results[name][job], reference[job]))),
  ]);
  printTable('Flat cost (at most 1.5)', [
    ['', ...JOBS.map(titleWithUnit)],
    [smallest, ...JOBS.map((job) => withSpread(reference[job]))],
    ...rows,
  ]);
}
