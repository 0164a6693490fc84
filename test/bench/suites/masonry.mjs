// Masonry, beside the two libraries that are known for it, and at a size that they cannot hold.
import { measureJobs, TITLES, titleWithUnit } from '../jobs.mjs';
import { figure, printTable, ratio, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { OURS } from '../session.mjs';

const JOBS = ['open', 'resize', 'scroll', 'jump'];
const OPTIONS = { properties: { layout: 'masonry', columns: 6 } };
const PEERS = ['masonic', 'egjs-masonry'];
const entrantsAt = (count, names) =>
  names.map((name) => [`${name}, ${count.toLocaleString('en')}`, { name, count }]);
const ENTRANTS = Object.fromEntries([
  ...entrantsAt(1000, [OURS, ...PEERS]),
  ...entrantsAt(10_000, [OURS, ...PEERS]),
  ...entrantsAt(1_000_000, [OURS]),
]);

export async function masonry(bench) {
  const titles = Object.keys(ENTRANTS);
  const results = await inTurn(bench.rounds, titles, (title) =>
    measureJobs(bench, ENTRANTS[title].name, ENTRANTS[title].count, OPTIONS),
  );
  const rows = titles.map((title) => [title, ...JOBS.map((job) => withSpread(results[title][job]))]);
  printTable('Masonry', [['', ...JOBS.map(titleWithUnit)], ...rows]);

  const compared = (ours, other) => [
    `${ours} to ${other}`,
    ...JOBS.map((job) => figure(ratio(results[ours][job], results[other][job])).replace('NaN', '–')),
  ];
  const toPeers = ['1,000', '10,000'].flatMap((count) =>
    PEERS.map((peer) => compared(`${OURS}, ${count}`, `${peer}, ${count}`)),
  );
  printTable('Ratios of masonry', [
    ['', ...JOBS.map((job) => TITLES[job])],
    ...toPeers,
    compared(`${OURS}, 1,000,000`, `${OURS}, 1,000`),
  ]);
}
