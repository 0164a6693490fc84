// npm run bench -- [sizes.csv] [--rounds 5] [--only baseline,peers,flat,depth,feeds,layout,memory] [--chart file.svg]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { chart, figure, printTable, ratio, withSpread } from './report.mjs';
import { readSizes, serve } from './server.mjs';
import { inFreshPage } from './session.mjs';

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' }, chart: { type: 'string' } },
});

const OURS = 'flex-gallery';
const MILLION = 1_000_000;
/** Each job's title, the most that it may cost against the baseline, and the aim. */
const TARGETS = {
  open: ['Open', 0.35, 0.2],
  resize: ['Resize', 0.2, 0.1],
  scroll: ['Scroll frame', 1, 0.7],
  jump: ['Far jump', 1.2, 0.8],
  heap: ['Heap', 0.1, 0.02],
};
const JOBS = Object.keys(TARGETS);
const titleOf = (job) => (job === 'heap' ? 'Heap, MB' : `${TARGETS[job]?.[0] ?? 'Pinch frame'}, ms`);
const verdict = (value, limit) => `${limit}: ${value <= limit ? 'met' : 'MISSED'}`;

const browser = await puppeteer.launch({
  ...(await chromiumOptions()),
  // Reporting each request to the driver would add the same cost to every contender, and pull the ratios towards 1.
  networkEnabled: false,
  protocolTimeout: 900_000,
});
const server = await serve(browser, readSizes(positionals[0]));

const withContender = (name, count, options, use) =>
  inFreshPage(browser, server.url, async (page) => {
    await page.call('prepare', name, count, options);
    return use(page);
  });

/** Runs the entrants in turn, round after round. Gives, for each, the samples of each of its figures. */
async function inTurn(entrants) {
  const results = {};
  for (let round = 0; round < Number(args.rounds); round++) {
    for (const [name, run] of Object.entries(entrants)) {
      for (const [job, value] of Object.entries(await run())) {
        ((results[name] ??= {})[job] ??= []).push(value);
      }
    }
  }
  return results;
}

const standardJobs =
  (name, count, options = {}) =>
  () =>
    withContender(name, count, options, async ({ time, memory }) => {
      const before = await memory();
      const figures = { open: await time('open') };
      figures.heap = (await memory()).heap - before.heap;
      for (const job of ['scroll', 'jump', 'resize', ...(options.properties?.zoomable ? ['pinch'] : [])]) {
        figures[job] = await time(job);
      }
      return figures;
    });

function printFigures(title, results, jobs) {
  const rows = Object.entries(results).map(([name, samples]) => [
    name,
    ...jobs.map((job) => withSpread(samples[job])),
  ]);
  printTable(title, [['', ...jobs.map(titleOf)], ...rows]);
}

async function compare(count, names) {
  const results = await inTurn(
    Object.fromEntries([OURS, ...names].map((name) => [name, standardJobs(name, count)])),
  );
  printFigures(`${count.toLocaleString('en')} items`, results, JOBS);
  return (name, job) => ratio(results[OURS][job], results[name][job]);
}

const SUITES = {
  async baseline() {
    const against = await compare(MILLION, ['baseline', 'lit-virtualizer']);
    const rows = Object.entries(TARGETS).map(([job, [title, most, aim]]) => {
      const share = against('baseline', job);
      return [
        title,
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
    if (args.chart) {
      writeFileSync(args.chart, chart(JOBS.map((job) => [TARGETS[job][0], against('baseline', job)])));
    }
  },

  async peers() {
    const names = ['react-photo-album', 'egjs-infinitegrid'];
    const against = await compare(10_000, names);
    const rows = names.map((name) => [
      `To ${name}`,
      ...JOBS.map((job) => figure(against(name, job)).replace('NaN', '–')),
    ]);
    printTable('Ratios at 10,000 items', [['', ...JOBS.map((job) => TARGETS[job][0])], ...rows]);
  },

  async flat() {
    const properties = { zoomable: true };
    const jobs = ['open', 'resize', 'scroll', 'jump', 'pinch'];
    const results = await inTurn({
      '1,000 items': standardJobs(OURS, 1000, { properties }),
      '1,000,000 items': standardJobs(OURS, MILLION, { properties }),
      '10,000,000 by source': standardJobs(OURS, 10 * MILLION, { properties, isPaged: true }),
    });
    const [[, small], ...larger] = Object.entries(results);
    const rows = larger.map(([name, samples]) => [
      `${name}, ratio`,
      ...jobs.map((job) => figure(ratio(samples[job], small[job]))),
    ]);
    printTable('Flat cost (at most 1.5)', [
      ['', ...jobs.map(titleOf)],
      ['1,000 items', ...jobs.map((job) => withSpread(small[job]))],
      ...rows,
    ]);
  },

  async depth() {
    const entrant = (layout) => () =>
      // Flex lines are ragged, so they cover less.
      withContender(OURS, MILLION, { properties: { layout }, coverage: 0.7 }, async ({ call, time }) => {
        await call('open');
        await call('scroll');
        const start = await time('scroll');
        await call('goTo', 0.8);
        return { start, deep: await time('scroll') };
      });
    const results = await inTurn(
      Object.fromEntries(['justified', 'grid', 'flex'].map((layout) => [layout, entrant(layout)])),
    );
    const rows = Object.entries(results).map(([layout, { start, deep }]) => [
      layout,
      withSpread(start),
      withSpread(deep),
      figure(ratio(deep, start)),
    ]);
    printTable('A scroll frame, by depth', [
      ['', 'At the start, ms', 'At item 800,000, ms', 'Ratio'],
      ...rows,
    ]);
  },

  async feeds() {
    const entrant = (count) => () =>
      withContender(OURS, count, {}, async ({ call, time }) => {
        await call('open');
        await call('goTo', 0.5);
        const timeFeed = (isPrepend) => call('prepareFeed', isPrepend).then(() => time('feed'));
        return { append: await timeFeed(false), prepend: await timeFeed(true) };
      });
    const results = await inTurn({ '10,000': entrant(10_000), '100,000': entrant(100_000) });
    const rows = Object.entries(results).map(([count, { append, prepend }]) => [
      count,
      withSpread(append),
      withSpread(prepend),
    ]);
    printTable('Adding 50 items, with the frame that follows', [
      ['To', 'Append, ms', 'Prepend, ms'],
      ...rows,
    ]);
  },

  async layout() {
    // Flickr's time grows with the square of the count, so it runs only on the shorter list.
    for (const [count, names] of [
      [MILLION, [OURS, 'immich']],
      [50_000, [OURS, 'immich', 'flickr']],
    ]) {
      await inFreshPage(browser, server.url, async ({ call, time }) => {
        await call('prepareLayouts', count);
        for (const name of [...names, ...names]) await call('layOut', name);
        const results = await inTurn(
          Object.fromEntries(names.map((name) => [name, async () => ({ ms: await time('layOut', name) })])),
        );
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
  },

  async memory() {
    const rows = [];
    const stages = (count, options, job, amounts, unit) =>
      withContender(OURS, count, { share: true, ...options }, async ({ call, memory }) => {
        await call('open');
        for (const [n, amount] of amounts.entries()) {
          await call(job, job === 'remount' ? amount - (amounts[n - 1] ?? 0) : amount);
          const { heap, nodes, listeners } = await memory();
          rows.push([`${amount.toLocaleString('en')} ${unit}`, heap.toFixed(2), nodes, listeners]);
        }
      });
    await stages(
      10 * MILLION,
      { isPaged: true, coverage: 0.8, properties: { targetRowHeight: 60 } },
      'walkTo',
      [20_000, 70_000, 120_000],
      'items scrolled',
    );
    await stages(1000, {}, 'remount', [20, 120, 220], 'mounts');
    printTable('Memory', [['After', 'Heap, MB', 'Nodes', 'Listeners'], ...rows]);
  },
};

try {
  console.log(
    `${await browser.version()}, ${cpus().length} × ${cpus()[0].model}; medians of ${args.rounds} rounds`,
  );
  for (const name of args.only?.split(',') ?? Object.keys(SUITES)) await SUITES[name]();
} finally {
  await browser.close();
  server.close();
}
