import { test as base, expect } from '@playwright/test';
import { Api } from './api';
import { CashServer } from './cash-server';

export { expect };

export const PHONE = { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true };

/** Each test has a real server and a book to itself. An error in any of its pages fails it. */
export const test = base.extend<{ demo: boolean; server: CashServer; api: Api }>({
  demo: [false, { option: true }],

  server: async ({ demo }, use) => {
    const server = new CashServer(demo ? ['--demo'] : []);
    try {
      await server.start();
      await use(server);
    } finally {
      await server.dispose();
    }
  },

  baseURL: ({ server }, use) => use(server.url),

  api: ({ server }, use) => use(new Api(server.url)),

  context: async ({ context }, use) => {
    const errors: string[] = [];
    context.on('weberror', (error) => errors.push(String(error.error().stack)));
    // Angular and the content security policy both report on the console. So does every refused
    // request, which is no fault: the app answers those.
    context.on('console', (message) => {
      if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
        errors.push(message.text());
    });
    await use(context);
    expect(errors, 'errors in the page').toEqual([]);
  },
});
