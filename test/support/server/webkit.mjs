// WebKitGTK's MiniBrowser, through its own WebDriver. It needs a display: run it under xvfb-run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { VIEWPORT } from '../../../scripts/browsers.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

export async function webkitLauncher() {
  const binary = readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
    )
    .find(existsSync);
  if (!binary) throw new Error('WebKit is not installed; its Debian package is webkit2gtk-driver');
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
  process.on('exit', () => driver.kill());
  const isUp = () => fetch(`http://127.0.0.1:${port}/status`).then(Boolean, () => false);
  for (let tries = 0; tries < 100 && !(await isUp()); tries++) await sleep(100);
  return webdriverLauncher({
    hostname: '127.0.0.1',
    port,
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': {
        binary,
        args: ['--automation', `--geometry=${VIEWPORT.width}x${VIEWPORT.height + 38}`],
      },
    },
  });
}
