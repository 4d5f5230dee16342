import { exported } from '../features/exports/testing/exported.js';
import { ApiClient } from '../testing/api-client.js';
import { startTestServer } from '../testing/test-server.js';

describe('An Idempotency-Key', () => {
  it('gives the first answer and records nothing more, also at once and after a restart', async () => {
    const { api, book, stop } = await startTestServer();
    const bank = await api.addBank('Checking');
    const income = { date: '2026-03-01', description: 'Salary', amount: 500, targetId: bank.id };
    const key = { 'Idempotency-Key': 'one' };
    const [first, ...repeats] = await Promise.all(
      [1, 2, 3].map(() => api.send('POST', '/transactions', income, key)),
    );
    await stop();

    const { api: restarted } = await startTestServer({ book });
    const reordered = Object.fromEntries(Object.entries(income).reverse());
    repeats.push(await restarted.send('POST', '/transactions', reordered, key));
    for (const { status, body } of repeats) expect([status, body]).toEqual([201, first.body]);

    const other = await restarted.send('POST', '/transactions', { ...income, amount: 501 }, key);
    expect([other.status, other.body.code]).toEqual([422, 'idempotency_key_reused']);
    expect(await restarted.balance(bank)).toBe(500);
  });

  it('is refused for another file', async () => {
    const { api } = await startTestServer();
    const empty = Buffer.from(await exported(api));
    await api.addBank('Checking');
    const filled = Buffer.from(await exported(api));
    const { api: other } = await startTestServer();
    const restore = async (file) =>
      (await other.send('POST', '/restore', file, { 'Idempotency-Key': 'k' })).body.code;
    expect([await restore(empty), await restore(empty), await restore(filled)]).toEqual([
      undefined,
      undefined,
      'idempotency_key_reused',
    ]);
  });

  it('is not used up by a refusal', async () => {
    const { api } = await startTestServer();
    const pot = await api.addPot('Holiday');
    const send = () =>
      api.send(
        'POST',
        '/transactions',
        { date: '2026-03-01', description: '', amount: 5, targetId: pot.id },
        { 'Idempotency-Key': 'k' },
      );
    expect((await send()).status).toBe(422);
    await api.addBank('Checking');
    expect((await send()).status).toBe(201);
  });

  it("holds for another user only if it is a device's key", async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking');
    const pay = (client: ApiClient, key: string) =>
      client.send(
        'POST',
        '/transactions',
        { date: '2026-03-01', description: '', amount: 5, sourceId: bank.id },
        { 'Idempotency-Key': key },
      );
    for (const key of ['device:1', 'own']) await pay(api, key);
    const user = { name: 'ann', password: 'a long password' };
    await api.post('/users', user);
    const [cookie] = (await api.send('POST', '/session', user)).headers.get('Set-Cookie')!.split(';');
    const signedIn = new ApiClient(api.url, { Cookie: cookie });
    for (const key of ['device:1', 'own']) await pay(signedIn, key);
    expect(await signedIn.balance(bank)).toBe(-15);
  });
});
