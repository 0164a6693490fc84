// What a reader on a slow network sees: how often pictures are missing, and how many are fetched to avoid that.
import { makeCertificate } from '../certificate.mjs';
import { choose } from '../choose.mjs';
import { figure, median, printTable, ratio, withRange, withSpread } from '../report.mjs';
import { inTurn } from '../rounds.mjs';
import { launchBrowser, OURS, withContender } from '../session.mjs';
import { serveSlowly } from '../slow-server.mjs';

const COUNT = 10_000;
const MOST_URLS_LISTED = 5;
/** It leaves fetching to the browser's own lazy loading. */
const REFERENCE = 'react-photo-album';

const CONTENDERS = {
  [OURS]: { contender: OURS },
  baseline: { contender: 'baseline' },
  'lit-virtualizer': { contender: 'lit-virtualizer' },
  [REFERENCE]: { contender: REFERENCE },
  'egjs-infinitegrid': { contender: 'egjs-infinitegrid' },
};
/** Other ways to use the gallery. */
const VARIANTS = {
  children: { content: 'children' },
  'render-item': { content: 'renderItem' },
  'no-sizes': { content: 'unsizedItems' },
  source: { content: 'slowSource' },
  feed: { content: 'slowFeed' },
  filmstrip: { properties: { flexWrap: 'nowrap' }, direction: 'right' },
  'no-look-ahead': { properties: { overscan: 400 } },
  upwards: { openAt: COUNT / 2, direction: 'up' },
};

function repeatsIn(urls) {
  const repeats = urls.filter((url, index) => urls.indexOf(url) < index);
  return [...new Set(repeats)];
}

function measure(bench, server, { contender = OURS, ...options }) {
  return withContender(bench, contender, COUNT, { ...options, atDefaults: true }, async ({ call }) => {
    // What the page before this one asked for does not count.
    server.takeFetches();
    const open = await call('timeFirstView');
    const { greyShare, frames, distance } = await call('flickThrough');
    const urls = server.takeFetches();
    const jump = (await call('timeFarView')) ?? NaN;
    return {
      greyPercent: 100 * greyShare,
      frames,
      distance,
      fetches: urls.length,
      repeats: repeatsIn(urls),
      open,
      jump,
    };
  });
}

async function measureOnSlowNetwork({ site, rounds }, entrants) {
  const certificate = makeCertificate();
  const browser = await launchBrowser([certificate.trustFlag]);
  let server;
  try {
    server = await serveSlowly(site, certificate);
    const bench = { browser, url: server.url };
    return await inTurn(rounds, Object.keys(entrants), (name) => measure(bench, server, entrants[name]));
  } finally {
    await browser.close();
    server?.close();
  }
}

function toRow(name, results) {
  const { greyPercent, frames, distance, fetches, repeats, open, jump } = results[name];
  // A filmstrip passes far fewer pictures than rows do.
  const isComparable = REFERENCE in results && name !== 'filmstrip';
  return [
    name,
    withRange(greyPercent),
    withRange(fetches),
    isComparable ? figure(ratio(fetches, results[REFERENCE].fetches)) : '–',
    withRange(repeats.map((urls) => urls.length)),
    withSpread(open),
    withSpread(jump),
    Math.round(median(frames)),
    Math.round(median(distance)),
  ];
}

function printResults(title, names, results) {
  if (!names.length) return;
  printTable(title, [
    [
      '',
      'Grey frames, %',
      'Fetches',
      `To ${REFERENCE}`,
      'Fetched twice',
      'Open, ms',
      'Far jump, ms',
      'Frames',
      'Scrolled, px',
    ],
    ...names.map((name) => toRow(name, results)),
  ]);
  for (const name of names) {
    const urls = [...new Set(results[name].repeats.flat())];
    const listed = urls.slice(0, MOST_URLS_LISTED).join(', ');
    const unlisted = urls.length > MOST_URLS_LISTED ? ` and ${urls.length - MOST_URLS_LISTED} more` : '';
    if (urls.length) console.log(`\nFetched twice by ${name}: ${listed}${unlisted}`);
  }
}

export async function grey(bench) {
  const entrants = choose({ ...CONTENDERS, ...VARIANTS }, bench.variants);
  const results = await measureOnSlowNetwork(bench, entrants);
  const chosenOf = (group) => Object.keys(group).filter((name) => name in entrants);
  printResults('Pictures on a slow network', chosenOf(CONTENDERS), results);
  printResults(`Pictures on a slow network: variants of ${OURS}`, chosenOf(VARIANTS), results);
}
