// A million items, against Immich's layout under TanStack Virtual, and against Lit's virtualizer.
import { writeFileSync } from 'node:fs';
import { COMMON_JOBS, compare, TITLES } from '../jobs.mjs';
import { chart, figure, printTable, verdict } from '../report.mjs';

/** What each job may cost, as a share of the baseline's cost. */
const LIMITS = {
  open: { most: 0.45, aim: 0.3 },
  resize: { most: 0.2, aim: 0.1 },
  scroll: { most: 1.15, aim: 0.9 },
  jump: { most: 1.4, aim: 1.1 },
  heap: { most: 0.1, aim: 0.02 },
};

export async function baseline(bench) {
  const against = await compare(bench, 1_000_000, ['baseline', 'lit-virtualizer']);
  const rows = COMMON_JOBS.map((job) => {
    const share = against('baseline', job);
    const { most, aim } = LIMITS[job];
    return [
      TITLES[job],
      figure(share),
      verdict(share, most),
      verdict(share, aim),
      figure(against('lit-virtualizer', job)),
    ];
  });
  printTable('Ratios at 1,000,000 items', [
    ['', 'To the baseline', 'At most', 'Aim', 'To lit-virtualizer'],
    ...rows,
  ]);
  if (bench.chartPath) {
    const bars = COMMON_JOBS.map((job) => [TITLES[job], against('baseline', job)]);
    writeFileSync(bench.chartPath, chart(bars));
  }
}
