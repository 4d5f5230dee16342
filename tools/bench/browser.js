// The app in Chromium, with the processor slowed four times.
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { browserFlags, findBrowser } from '../lib/browser.js';
import { percentile } from './timing.js';

/** @typedef {import('@playwright/test').Page} Page */

const RUNS = 5;
// A new window keeps the processor busy for a moment, which is no part of loading a page in it.
const NEW_WINDOW_MS = 2000;

/**
 * @param {string} url
 * @returns {Promise<import('./timing.js').Figures>}
 */
export async function measureBrowser(url) {
  const { chromium } = await import('@playwright/test');
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserFlags });
  /** @type {() => Promise<Page>} */
  async function slowPage() {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    await setTimeout(NEW_WINDOW_MS);
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    return page;
  }
  try {
    const loads = [];
    for (let run = 0; run < RUNS; run += 1) loads.push(await loadOverview(await slowPage(), url));
    const log = await slowPage();
    await log.goto(`${url}/transactions`);
    await log.getByRole('rowgroup').getByText('Bread').first().waitFor();
    const saves = [];
    for (let run = 0; run < RUNS; run += 1) saves.push(await saveRow(log, `Saved row ${run}`));
    return {
      'Code fetched to show the first page, gzipped kB': Math.max(...loads.map(({ kilobytes }) => kilobytes)),
      'Browser: the overview, from a cold load': percentile(
        loads.map(({ time }) => time),
        50,
      ),
      'Browser: a saved row shows': percentile(saves, 50),
      'Browser: longest task while scrolling (0 if none reaches 50)': await longestScrollTask(log),
    };
  } finally {
    await browser.close();
  }
}

/**
 * The overview counts as usable once its graph is drawn. The code is all that was fetched up to then.
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<{ time: number, kilobytes: number }>}
 */
async function loadOverview(page, url) {
  // The page reports by itself. Asking it would run Playwright's own scripts on the slowed processor.
  await page.addInitScript(() => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector('main canvas')) return;
      watcher.disconnect();
      requestAnimationFrame(() => console.info(performance.now()));
    });
    watcher.observe(document, { childList: true, subtree: true });
  });
  const drawn = page.waitForEvent('console', (message) => message.type() === 'info');
  await page.goto(url, { waitUntil: 'commit' });
  const time = Number((await drawn).text());
  const fetched = await page.evaluate(
    (until) =>
      performance
        .getEntriesByType('resource')
        .filter(({ startTime }) => startTime < until)
        .map(({ name }) => name),
    time,
  );
  await page.close();
  let bytes = 0;
  for (const file of new Set(fetched.filter((name) => /\.(js|css)$/.test(name)))) {
    bytes += gzipSync(await (await fetch(file)).arrayBuffer()).length;
  }
  return { time, kilobytes: bytes / 1000 };
}

/**
 * @param {Page} page
 * @param {string} text
 * @returns {Promise<number>} the time from the Enter key to the frame that has the row
 */
async function saveRow(page, text) {
  await page.keyboard.press('n');
  const editor = page.getByRole('dialog');
  for (const [label, value] of Object.entries({ Payee: text, From: 'Bank 1', Amount: '12.50' })) {
    await editor.getByLabel(label, { exact: true }).fill(value);
    if (label !== 'Amount') await page.keyboard.press('Tab');
  }
  await editor.getByText('leaves Bank 1').waitFor();
  const measurement = await page.evaluateHandle((wanted) => {
    const elapsed = new Promise((resolve) => {
      /** @type {(pressed: KeyboardEvent) => unknown} */
      const look = (pressed) =>
        document.querySelector('[role=grid]')?.textContent?.includes(wanted)
          ? resolve(performance.now() - pressed.timeStamp)
          : requestAnimationFrame(() => look(pressed));
      addEventListener('keydown', look, { once: true, capture: true });
    });
    return { elapsed };
  }, text);
  await page.keyboard.press('Enter');
  const time = Number(await measurement.evaluate(({ elapsed }) => elapsed));
  await editor.waitFor({ state: 'hidden' });
  return time;
}

/**
 * Scrolls steadily, and jumps across the whole log now and then.
 * @param {Page} page
 * @returns {Promise<number>}
 */
function longestScrollTask(page) {
  return page.getByRole('grid').evaluate(async (grid) => {
    let longest = 0;
    new PerformanceObserver((tasks) => {
      longest = Math.max(longest, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
    for (let frame = 1; frame <= 400; frame += 1) {
      grid.scrollBy(0, frame % 50 === 0 ? grid.scrollHeight / 9 : 100);
      await new Promise(requestAnimationFrame);
    }
    return longest;
  });
}
