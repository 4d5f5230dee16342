import type { Response } from '@playwright/test';
import { expect, test } from './support/fixtures';

test.use({ demo: true });

test('the overview comes in a few files, compressed and cached for good', async ({ page }) => {
  const files: Response[] = [];
  page.on('response', (response) => {
    if (/\.(js|css|woff2)$/.test(response.url())) files.push(response);
  });
  await page.goto('/');
  await expect(page.locator('main canvas')).toBeVisible();

  const names = files.map((file) => file.url());
  const chartAt = names.findIndex((name) => name.includes('balance-chart'));
  expect(chartAt).toBeGreaterThan(0);
  expect(chartAt, 'files before the chart').toBeLessThan(6);
  for (const file of files) {
    const headers = file.headers();
    expect(headers['cache-control'], file.url()).toContain('immutable');
    if (!file.url().endsWith('.woff2')) expect(headers['content-encoding'], file.url()).toBe('br');
  }
});
