// Layout alone, without a DOM.
import { figure, printTable, ratio, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { inFreshPage, OURS } from '../session.mjs';

export async function layout(bench) {
  // Flickr's time grows with the square of the count, so it runs only on the shorter list.
  for (const [count, names] of [
    [1_000_000, [OURS, 'immich']],
    [50_000, [OURS, 'immich', 'flickr']],
  ]) {
    await inFreshPage(bench, async ({ call, time }) => {
      await call('prepareLayouts', count);
      for (const name of [...names, ...names]) await call('layOut', name);
      const results = await inTurn(bench.rounds, names, async (name) => ({ ms: await time('layOut', name) }));
      const optimum = await call('unevennessOf', 'optimum');
      const rows = [];
      for (const name of names) {
        const rms = await call('unevennessOf', name);
        rows.push([
          name,
          withSpread(results[name].ms),
          figure(ratio(results[name].ms, results.immich.ms)),
          `${(rms * 100).toFixed(2)}%`,
          (rms / optimum).toFixed(3),
        ]);
      }
      printTable(`Layout alone, ${count.toLocaleString('en')} ratios`, [
        ['', 'Time, ms', 'To immich', 'Unevenness', 'To the optimum'],
        ...rows,
      ]);
    });
  }
}
