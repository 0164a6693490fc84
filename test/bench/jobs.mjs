// The jobs that several suites time: opening, scrolling, jumping, resizing and pinching.
import { printTable, ratio, withSpread } from './report.mjs';
import { inTurn } from './rounds.mjs';
import { OURS, withContender } from './session.mjs';

export const TITLES = {
  open: 'Open',
  resize: 'Resize',
  scroll: 'Scroll frame',
  jump: 'Far jump',
  pinch: 'Pinch frame',
  heap: 'Heap',
};
/** What every contender can be measured on. */
export const COMMON_JOBS = ['open', 'resize', 'scroll', 'jump', 'heap'];

export const titleWithUnit = (job) => `${TITLES[job]}, ${job === 'heap' ? 'MB' : 'ms'}`;

export function measureJobs(bench, name, count, options = {}) {
  return withContender(bench, name, count, options, async ({ time, memory }) => {
    const before = await memory();
    const figures = { open: await time('open') };
    figures.heap = (await memory()).heap - before.heap;
    for (const job of ['scroll', 'jump', 'resize']) figures[job] = await time(job);
    if (options.properties?.zoomable) figures.pinch = await time('pinch');
    return figures;
  });
}

/** Prints the figures of the gallery and its rivals. Gives a function for its cost as a share of a rival's. */
export async function compare(bench, count, rivals) {
  const names = [OURS, ...rivals];
  const results = await inTurn(bench.rounds, names, (name) => measureJobs(bench, name, count));
  const rows = names.map((name) => [name, ...COMMON_JOBS.map((job) => withSpread(results[name][job]))]);
  printTable(`${count.toLocaleString('en')} items`, [['', ...COMMON_JOBS.map(titleWithUnit)], ...rows]);
  return (rival, job) => ratio(results[OURS][job], results[rival][job]);
}
