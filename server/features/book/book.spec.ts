import { startTestServer } from '../../testing/test-server.js';

describe('The book', () => {
  it('works at once in EUR, and keeps its number of decimals once it has transactions', async () => {
    const { api } = await startTestServer();
    expect(await api.get('/book')).toEqual(
      jasmine.objectContaining({ currency: 'EUR', realTotal: 0, transactionCount: 0 }),
    );
    expect(await api.refusal('PATCH', '/book', { currency: 'EURO' })).toBe('422 invalid_field');
    await api.patch('/book', { currency: 'JPY' });
    await api.addBank('Checking', 100);
    expect(await api.refusal('PATCH', '/book', { currency: 'USD' })).toBe('422 invalid_field');
    expect(await api.refusal('POST', '/changes/1/undo')).toBe('409 undo_blocked');
    expect((await api.patch('/book', { currency: 'KRW' })).currency).toBe('KRW');
  });

  it('has its own today, and a revision that moves only with a change', async () => {
    const { api } = await startTestServer({ now: '2026-03-15T12:00:00Z' });
    const changed = await api.patch('/book', { timeZone: 'Pacific/Kiritimati' });
    expect([changed.today, changed.revision]).toEqual(['2026-03-16', 1]);
    expect((await api.patch('/book', { timeZone: 'Pacific/Kiritimati' })).revision).toBe(1);
    expect(await api.refusal('PATCH', '/book', { timeZone: 'Mars/Olympus' })).toBe('422 invalid_field');
  });

  it("gives each period's last day and the balance then, quiet periods included", async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 100);
    await api.move(bank, null, 10, { date: '2026-03-02' });
    await api.move(bank, null, 1, { date: '2026-03-11' });
    const history = async (query) =>
      Object.fromEntries(
        (await api.get(`/accounts/${bank.id}/history?${query}`)).points.map(({ date, balance }) => [
          date,
          balance,
        ]),
      );

    expect(await history('from=2025-12-15&to=2026-03-10&interval=month')).toEqual({
      '2025-12-31': 0,
      '2026-01-31': 100,
      '2026-02-28': 100,
      '2026-03-10': 90,
    });
    expect(await history('from=2026-03-01&to=2026-03-11&interval=week')).toEqual({
      '2026-03-01': 100,
      '2026-03-08': 90,
      '2026-03-11': 89,
    });
    expect(await history('from=2026-03-10&to=2026-03-11&interval=day')).toEqual({
      '2026-03-10': 90,
      '2026-03-11': 89,
    });
    expect(await history('')).toEqual({ '2026-01-31': 100, '2026-02-28': 100, '2026-03-15': 89 });
    expect(await history('from=2199-12-31&to=2199-12-31&interval=day')).toEqual({ '2199-12-31': 89 });
    expect(await api.refusal('GET', '/accounts/99/history')).toBe('404 not_found');
    expect(await api.refusal('GET', '/book/history?from=2026-02-01&to=2026-01-01')).toBe('422 invalid_field');
  });
});
