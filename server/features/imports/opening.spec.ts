import { startTestServer } from '../../testing/test-server.js';
import { bankBalance, entries, importLines, previewLines } from './testing/statements.js';

describe('rows from before the opening balance', () => {
  const MARCH_10 = { openingDate: '2026-03-10' };
  const openingOf = async (api) => {
    const [{ date, matchedAmount }] = await entries(api, 'kind=opening');
    return `${date} ${matchedAmount}`;
  };

  it('move it earlier and keep its statement true, in whatever order they come', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 1000, MARCH_10);
    const january = ['01-05 1500 Salary', '01-20 -500 Rent'];
    const preview = await previewLines(api, bank, january, { closing: 1000 });
    expect(preview.opening).toEqual({ statedOn: '2026-03-10', rowCount: 2, date: '2026-01-04', amount: 0 });
    expect([preview.balanceAfter, preview.comparison.bookBalance]).toEqual([1000, 1000]);

    await importLines(api, bank, january);
    expect(await openingOf(api)).toBe('2026-01-04 0');
    await importLines(api, bank, ['03-10 200 Gift', '03-11 -50 Coffee']);
    expect(await openingOf(api)).toBe('2026-01-04 -200');
    await importLines(api, bank, ['02-20 -500 Rent']);
    expect(await openingOf(api)).toBe('2026-01-04 300');
    expect(await bankBalance(api, bank)).toBe(950);

    for (let undone = 0; undone < 3; undone += 1) await api.post('/undo');
    expect(await openingOf(api)).toBe('2026-03-10 1000');
  });

  it('leave it reconciled, and go by a date that the user gives it later', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 1000, MARCH_10);
    const [{ id }] = await entries(api);
    await api.patch(`/entries/${id}/bank-movements/${bank.realId}`, { state: 'reconciled' });
    await importLines(api, bank, ['01-20 -500 Rent']);
    expect((await api.get(`/entries/${id}`)).bankMovements[0].state).toBe('reconciled');

    await api.patch(`/transactions/${id}`, { date: '2026-01-01', confirm: true });
    await importLines(api, bank, ['02-20 -400 Rent']);
    expect(await bankBalance(api, bank)).toBe(600);
  });

  it("make room for a typed row, unless the bank's balance shows that it came after", async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 1000, MARCH_10);
    await api.move(bank, null, 50, { description: 'Coffee' });
    const lines = ['03-02 -50 Coffee'];
    expect((await previewLines(api, bank, lines)).balanceAfter).toBe(1000);
    expect((await previewLines(api, bank, lines, { closing: 1000 })).balanceAfter).toBe(1000);
    expect((await previewLines(api, bank, lines, { closing: 950 })).balanceAfter).toBe(950);
  });

  it("can be given one that leads to the bank's balance, where there is none", async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking');
    const lines = ['03-02 -50 Coffee'];
    expect(await previewLines(api, bank, lines, { closing: 700 })).toEqual(
      jasmine.objectContaining({ canSetOpening: true, opening: null, balanceAfter: -50 }),
    );
    await importLines(api, bank, lines, { closing: 700, setOpening: true });
    expect(await openingOf(api)).toBe('2026-03-01 750');
    expect((await previewLines(api, bank, lines, { closing: 9 })).canSetOpening).toBeFalse();
  });

  it("leave the other account's balance as it is too, when one becomes a transfer", async () => {
    const { api } = await startTestServer();
    const checking = await api.addBank('Checking', 2400, MARCH_10);
    const savings = await api.addBank('Savings', 5000, MARCH_10);
    await importLines(api, checking, ['03-02 -500 Saving']);
    const [{ id }] = await entries(api, 'needsReview=true');

    await api.post(`/entries/${id}/turn-into-transfer`, { realAccountId: savings.realId });
    expect([await bankBalance(api, checking), await bankBalance(api, savings)]).toEqual([2400, 5000]);
    expect((await api.get('/waiting-transfers')).count).toBe(0);

    expect((await importLines(api, savings, ['03-03 500 From checking'])).matched).toBe(1);
    expect(await bankBalance(api, savings)).toBe(5000);
  });
});
