import { expect, test } from './support/fixtures';

test.use({ demo: true });

test('one key hides every amount on every page, also after a reload', async ({ page, api }) => {
  // Graphs draw their scales on a canvas, so what is drawn there is collected too.
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      document.documentElement.dataset['drawn'] += ` ${text}`;
      fillText.call(this, text, ...rest);
    };
  });
  const shown = async () => {
    const values = await page
      .locator('input')
      .evaluateAll((inputs) => inputs.map((input: HTMLInputElement) => input.value));
    return [
      await page.locator('body').innerText(),
      await page.locator('html').getAttribute('data-drawn'),
      ...values,
    ].join(' ');
  };
  await page.goto('/');
  await expect.poll(shown).toMatch(/€\d+K/);
  await page.keyboard.press('h');
  await expect(page.locator('body')).not.toContainText('€');

  const accounts = (await api.get('/api/accounts')).slice(0, 7).map(({ id }) => `/accounts/${id}`);
  const reports = ['net-worth', 'spending', 'pots', 'flow'].map((report) => `/reports?report=${report}`);
  for (const path of [
    '/',
    '/budget',
    '/transactions',
    '/payees',
    '/schedules',
    '/schedules?view=calendar',
    '/settlements',
    '/changes',
    '/imports/review',
    '/accounts',
    ...accounts,
    ...reports,
  ]) {
    await page.goto(path);
    await expect(page.getByRole('main').locator('.card:visible').first()).toBeVisible();
    await expect(page.locator('.skeleton')).toHaveCount(0);
    expect(await shown(), path).not.toMatch(/€|\d\.\d\d/);
  }

  await page.getByRole('button', { name: 'Hide amounts' }).click();
  await expect(page.getByRole('main')).toContainText('€');
});
