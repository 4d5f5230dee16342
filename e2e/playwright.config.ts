import { defineConfig } from '@playwright/test';
import { browserFlags, findBrowser } from '../tools/lib/browser.js';

export default defineConfig({
  testMatch: '*.spec.ts',
  outputDir: '../.build/e2e',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // A journey that passes only at its second try is listed as flaky, and should be mended.
  retries: 1,
  // Generous, since a busy machine must not fail a journey. None waits for a timeout to pass.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: [['list'], ['./support/tally-reporter.ts']],
  use: {
    launchOptions: { executablePath: await findBrowser(), args: browserFlags },
    viewport: { width: 1360, height: 850 },
    locale: 'en-US',
    // A worker would fetch all of the app's files in every journey. Those that need one allow it.
    serviceWorkers: 'block',
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
