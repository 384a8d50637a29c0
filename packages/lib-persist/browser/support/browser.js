import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { findChromium } from '../../../demo-playground/browser/support/chromium.js';

const FLAGS = [
  ...'headless disable-gpu disable-quic no-first-run disable-sync'.split(' '),
  ...'disable-background-networking disable-component-update'.split(' '),
  'remote-debugging-port=0',
  ...(process.getuid?.() === 0 ? ['no-sandbox'] : []),
].map((flag) => `--${flag}`);

/** Starts Chromium on the profile in `folder`. Playwright's own launcher offers no way to kill one. */
export async function launch(folder, origin) {
  const child = spawn(findChromium(), [...FLAGS, `--user-data-dir=${folder}`], {
    // A process group of its own, so that its children die with it.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const address = await new Promise((resolve, reject) => {
    let printed = '';
    child.stderr.on('data', (text) => {
      const found = /listening on (ws:\S+)\s/.exec((printed += text));
      if (found) resolve(found[1]);
    });
    exited.then(() => reject(new Error(`Chromium did not start: ${printed}`)), reject);
  });
  const [profile] = (await chromium.connectOverCDP(address)).contexts();
  return {
    profile,
    async newTab() {
      const page = await profile.newPage();
      await page.goto(origin);
      return page;
    },
    async kill() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
      await exited;
    },
  };
}
