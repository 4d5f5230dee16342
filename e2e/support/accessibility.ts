import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function findViolations(axe: AxeBuilder) {
  // The app has no frames, so axe need not open a second page to gather its results.
  const { violations } = await axe.setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => ({ id, html, failureSummary })),
  );
}

/** Checks what the page shows now against WCAG 2.2 AA. The dark theme differs in its colours alone. */
export async function expectAccessible(page: Page) {
  expect(await findViolations(new AxeBuilder({ page }).withTags(WCAG_22_AA)), 'light theme').toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  const contrast = new AxeBuilder({ page }).withRules(['color-contrast', 'link-in-text-block']);
  expect(await findViolations(contrast), 'dark theme').toEqual([]);
  await page.emulateMedia({ colorScheme: 'light' });
}
