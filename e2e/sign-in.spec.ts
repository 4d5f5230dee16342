import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

test('a household switches sign-in on, and each member signs in', async ({ page, api, server }) => {
  await api.addRealAccount('Checking', 120_000);
  await page.goto('/settings/users');
  const addUser = async (name, password) => {
    const form = page.getByRole('form', { name: 'Add a user' });
    await form.getByLabel('Name').fill(name);
    await form.getByLabel('Password', { exact: true }).fill(password);
    await form.getByRole('button').click();
    await expect(page.getByRole('listitem').filter({ hasText: name })).toBeVisible();
  };
  await addUser('Owner', 'correct horse');
  await addUser('Partner', 'battery staple');
  await page.getByLabel('Show the password').check();
  await expect(page.getByLabel('Password', { exact: true })).toHaveAttribute('type', 'text');

  await page.getByLabel('What it is for').fill('Dashboard');
  await page.getByRole('button', { name: 'Make token' }).click();
  const secret = await page.getByText(/^cash_/).textContent();
  const readWithToken = async () =>
    (await fetch(`${server.url}/api/book`, { headers: { Authorization: `Bearer ${secret}` } })).status;
  expect(await readWithToken()).toBe(200);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Revoke Dashboard' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Revoke' }).click();
  await expect.poll(readWithToken).toBe(401);

  await page.getByLabel('Current password').fill('not this one');
  await page.getByLabel('New password').fill('something new');
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('This is not your current password.')).toBeVisible();

  await page.getByRole('main').getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('heading', { name: 'Sign in to cash' })).toBeVisible();
  await expect(page.getByText('Checking')).toHaveCount(0);
  await page.getByLabel('Name').fill('Partner');
  await page.getByLabel('Password').fill('correct horse');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The name or the password is wrong.')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Password').fill('battery staple');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('listitem').filter({ hasText: 'Partner' })).toContainText('You');
});

test('an open dialog gives way to the sign-in page', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  await page.goto('/accounts?add=account');
  await expect(page.getByRole('dialog')).toBeVisible();

  await api.post('/api/users', { name: 'Owner', password: 'correct horse' });
  await expect(page.getByRole('heading', { name: 'Sign in to cash' })).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByLabel('Name')).toBeFocused();
});
