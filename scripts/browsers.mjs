// Finds the browsers, and says how to start them.
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export const VIEWPORT = { width: 1200, height: 800 };

export const findOnPath = (names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** The Chromium that npm ships, with the system libraries that a bare machine lacks. */
async function packagedChromium() {
  const entry = fileURLToPath(import.meta.resolve('@sparticuz/chromium'));
  const { default: chromium } = await import('@sparticuz/chromium');
  const { inflate } = await import(join(dirname(entry), 'lambdafs.js'));
  const libraries = await inflate(join(dirname(entry), '../../bin/al2023.tar.br'));
  return {
    executablePath: await chromium.executablePath(),
    headless: 'shell',
    env: {
      FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
      ...process.env,
      LD_LIBRARY_PATH: join(libraries, 'lib'),
    },
  };
}

/** Launch options for Puppeteer. `CHROME_PATH` chooses the browser; the value `npm` means the packaged one. */
export async function chromiumOptions(flags = []) {
  const path = process.env.CHROME_PATH || findOnPath(CHROMIUM_NAMES) || CHROME_PLACES.find(existsSync);
  return {
    ...(path && path !== 'npm' ? { executablePath: path } : await packagedChromium()),
    args: [...CHROMIUM_FLAGS, ...flags],
    // Scrollbars take room, and the gallery has to cope with that.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    defaultViewport: VIEWPORT,
  };
}

export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Firefox is not on the PATH; install it, or set FIREFOX_PATH');
  return { browser: 'firefox', executablePath, defaultViewport: VIEWPORT };
}
