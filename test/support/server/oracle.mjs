// The engines disagree with each other on some flex containers, most of which overflow. So whichever of them runs
// the tests, the native boxes come from Chromium.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../scripts/browsers.mjs';

let origin;

export const oraclePlugin = {
  name: 'oracle',
  serverStart: ({ config }) => void (origin = `http://${config.hostname}:${config.port}`),
  serve: ({ path }) => (path === '/oracle.html' ? '<!doctype html><body>' : undefined),
  async executeCommand({ command, payload }) {
    if (command !== 'native-flexbox') return undefined;
    const browser = await puppeteer.launch(await chromiumOptions());
    try {
      const page = await browser.newPage();
      await page.goto(`${origin}/oracle.html`);
      return await page.evaluate(async (length) => {
        const { nativeBoxes } = await import('/test/support/flex-cases.js');
        return Array.from({ length }, (_, seed) => nativeBoxes(seed));
      }, payload.count);
    } finally {
      await browser.close();
    }
  },
};
