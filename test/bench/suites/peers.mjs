// Against the libraries that cannot hold a million items.
import { COMMON_JOBS, compare, TITLES } from '../jobs.mjs';
import { figure, printTable } from '../report.mjs';

const PEERS = ['react-photo-album', 'egjs-infinitegrid'];

export async function peers(bench) {
  const against = await compare(bench, 10_000, PEERS);
  const rows = PEERS.map((name) => [
    `To ${name}`,
    ...COMMON_JOBS.map((job) => figure(against(name, job)).replace('NaN', '–')),
  ]);
  printTable('Ratios at 10,000 items', [['', ...COMMON_JOBS.map((job) => TITLES[job])], ...rows]);
}
