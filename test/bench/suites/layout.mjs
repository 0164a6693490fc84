// Layout alone, without a DOM, in Chromium and in Node.
import { inNode } from '../node-session.mjs';
import { figure, printTable, ratio, verdict, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { inFreshPage, OURS } from '../session.mjs';

const OUR_LAYOUTS = [OURS, `${OURS}, plain array`];
/** What ours may cost at a million ratios, as a multiple of Immich's cost. */
const LIMIT = { most: 3, aim: 1.5 };
const WARM_UP_CALLS = 2;

const LONG_LIST = { count: 1_000_000, names: [...OUR_LAYOUTS, 'immich'], isJudged: true };
/** Flickr's time grows with the square of the count, so it runs only on this one. */
const SHORT_LIST = { count: 50_000, names: [OURS, 'immich', 'flickr'] };

async function compareLayouts(bench, engine, { call, time }, { count, names, isJudged }) {
  await call('prepareLayouts', count, bench.sizes);
  await inTurn(WARM_UP_CALLS, names, (name) => call('layOut', name));
  const results = await inTurn(bench.rounds, names, async (name) => ({ ms: await time('layOut', name) }));
  const optimum = await call('unevennessOf', 'optimum');

  const rows = [];
  for (const name of names) {
    const multiple = ratio(results[name].ms, results.immich.ms);
    const unevenness = await call('unevennessOf', name);
    const hasLimit = isJudged && OUR_LAYOUTS.includes(name);
    rows.push([
      name,
      withSpread(results[name].ms),
      figure(multiple),
      hasLimit ? verdict(multiple, LIMIT.most) : '–',
      hasLimit ? verdict(multiple, LIMIT.aim) : '–',
      `${(unevenness * 100).toFixed(2)}%`,
      (unevenness / optimum).toFixed(3),
    ]);
  }
  printTable(`Layout alone in ${engine}, ${count.toLocaleString('en')} ratios`, [
    ['', 'Time, ms', 'To immich', 'At most', 'Aim', 'Unevenness', 'To the optimum'],
    ...rows,
  ]);
}

export async function layout(bench) {
  await inFreshPage(bench, (page) => compareLayouts(bench, 'Chromium', page, LONG_LIST));
  await inNode((node) => compareLayouts(bench, `Node ${process.versions.node}`, node, LONG_LIST));
  await inFreshPage(bench, (page) => compareLayouts(bench, 'Chromium', page, SHORT_LIST));
}
