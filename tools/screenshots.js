// Retakes the pictures of the README and the docs from the sample book.
import './build.js';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { browserFlags, findBrowser } from './lib/browser.js';
import { startCash } from './lib/cash-process.js';
import { root } from './lib/project.js';

/** @typedef {import('@playwright/test').Page} Page */

/**
 * @typedef {object} Picture
 * @property {string} name
 * @property {string} path
 * @property {import('@playwright/test').BrowserContextOptions} screen
 * @property {(page: Page) => Promise<void>} prepare brings the page to what the picture shows
 * @property {string} [part] the selector of what it is cut to
 */

const DESKTOP = { viewport: { width: 1360, height: 850 } };
const PHONE = {
  viewport: { width: 375, height: 740 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

/** @type {Picture[]} */
const PICTURES = [
  { name: 'overview', path: '/', screen: DESKTOP, prepare: waitForGraph },
  { name: 'budget', path: '/budget', screen: DESKTOP, prepare: waitForPots },
  { name: 'entry', path: '/transactions', screen: DESKTOP, prepare: fillInTransfer },
  { name: 'phone', path: '/budget', screen: { ...PHONE, colorScheme: 'dark' }, prepare: waitForPots },
  { name: 'doubt', path: '/', screen: DESKTOP, prepare: payWithTip, part: 'cash-duplicate-rows' },
];

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function waitForGraph(page) {
  await page.locator('canvas').first().waitFor();
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function waitForPots(page) {
  await page.getByRole('table', { name: 'Pots' }).waitFor();
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function waitForLog(page) {
  await page.getByRole('grid', { name: 'Transactions' }).getByRole('gridcell').first().waitFor();
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function fillInTransfer(page) {
  await waitForLog(page);
  await page.keyboard.press('n');
  const form = page.getByRole('dialog', { name: 'New transaction' });
  await form.getByLabel('Transfer', { exact: true }).check();
  for (const [label, text] of Object.entries({ From: 'Groceries', To: 'Savings', Amount: '40' })) {
    await form.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press('Tab');
  }
  await form.getByRole('status').getByText('at your bank').waitFor();
}

/**
 * This changes the book, so its picture comes last.
 * @param {Page} page
 * @returns {Promise<void>}
 */
async function payWithTip(page) {
  const api = new URL('/api/', page.url()).href;
  const { today: date } = await (await page.request.get(`${api}book`)).json();
  const dinner = { date, description: '', payee: 'Olive Table', amount: 4800, sourceId: 1 };
  await page.request.post(`${api}transactions`, { data: dinner, failOnStatusCode: true });
  const rows = [{ date, amount: -5520, description: 'OLIVE TABLE 0412' }];
  await page.request.post(`${api}imports`, {
    data: { statements: [{ realAccountId: 1, rows }] },
    failOnStatusCode: true,
  });
  await page.getByRole('button', { name: 'Merge', exact: true }).waitFor();
}

/**
 * @param {string} url
 * @returns {Promise<void>}
 */
async function takePictures(url) {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserFlags });
  try {
    for (const { name, path, screen, prepare, part } of PICTURES) {
      const page = await browser.newPage({ locale: 'en-GB', reducedMotion: 'reduce', ...screen });
      await page.goto(new URL(path, url).href);
      await prepare(page);
      const file = join('docs', 'images', `${name}.png`);
      await (part ? page.locator(part) : page).screenshot({ path: join(root, file), animations: 'disabled' });
      await page.close();
      console.log(file);
    }
  } finally {
    await browser.close();
  }
}

const dataFolder = mkdtempSync(join(tmpdir(), 'cash-screenshots-'));
const cash = await startCash({ CASH_DATA_DIR: dataFolder }, ['--demo']);
try {
  await takePictures(cash.url);
} finally {
  await cash.stop();
  rmSync(dataFolder, { recursive: true });
}
