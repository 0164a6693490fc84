// Starts the browser, and runs and measures the jobs of the benchmark's page.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';

export const OURS = 'flex-gallery';

export async function launchBrowser(flags) {
  return puppeteer.launch({
    ...(await chromiumOptions(flags)),
    // Reporting each request to the driver would add the same cost to every contender, and pull the ratios towards 1.
    networkEnabled: false,
    protocolTimeout: 900_000,
  });
}

/** Opens the benchmark's page with an empty cache, and gives `use` the means to run and measure its jobs. */
export async function inFreshPage({ browser, url }, use) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const cdp = await page.createCDPSession();
  await page.goto(url);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });

  const call = (name, ...args) => page.evaluate((name, args) => window.bench[name](...args), name, args);
  async function metrics() {
    const { metrics } = await cdp.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  /** Milliseconds of main-thread time for one step of a job; NaN if the view was left uncovered. */
  async function time(name, ...args) {
    const before = await metrics();
    try {
      const { count, checking } = await call(name, ...args);
      return (((await metrics()).TaskDuration - before.TaskDuration) * 1000 - checking) / count;
    } catch (error) {
      if (error.message.includes('does not cover')) return NaN;
      throw error;
    }
  }

  const collectGarbage = () => cdp.send('HeapProfiler.collectGarbage');

  /** After collecting garbage. The heap is in megabytes, and counts typed arrays. */
  async function memory() {
    for (let pass = 0; pass < 3; pass++) await collectGarbage();
    const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
    const { Nodes, JSEventListeners } = await metrics();
    return { heap: (usedSize + backingStorageSize) / 1e6, nodes: Nodes, listeners: JSEventListeners };
  }

  try {
    return await use({ call, time, collectGarbage, memory });
  } finally {
    await context.close();
  }
}

/** A fresh page in which a contender's code and `count` items are ready, and nothing is shown yet. */
export function withContender(bench, name, count, options, use) {
  return inFreshPage(bench, async (page) => {
    await page.call('prepare', name, count, options);
    return use(page);
  });
}
