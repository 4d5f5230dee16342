import { readEntry } from '../../database/read-entries.js';
import { withMovement } from '../../ledger/entry.js';
import { startTestServer } from '../../testing/test-server.js';
import { amendEntry } from '../transactions/save-entry.js';

const date = '2026-02-28';

/** Checking opens with 1000. Up to the statement's date it has paid 300, which is cleared, and 20 and 5. */
async function startWithRows() {
  const { api, database } = await startTestServer();
  const checking = await api.addBank('Checking', 1000);
  const savings = await api.addBank('Savings');
  const transfer = await api.move(checking, savings, 300, { date: '2026-02-01' });
  const lunch = await api.move(checking, null, 20, { date: '2026-02-10' });
  const cheque = await api.move(checking, null, 5, { date });
  const later = await api.move(checking, null, 7, { date: '2026-03-01' });
  await api.patch(`/entries/${transfer.id}/bank-movements/${checking.realId}`, { state: 'cleared' });

  const path = `/real-accounts/${checking.realId}/reconciliation`;
  const open = async (query = `date=${date}`) => {
    const { items, ...rest } = await api.get(`${path}?${query}`);
    return { ids: items.map(({ id }) => id), ...rest };
  };
  const openingId = (await open()).ids.at(-1);
  return { api, database, checking, path, open, openingId, transfer, lunch, cheque, later };
}

describe('reconciling', () => {
  it("lists the newest open rows by the bank's date, and adds up the rest", async () => {
    const { api, database, checking, open, openingId, transfer, lunch, cheque, later } =
      await startWithRows();
    expect(await open(`date=${date}&limit=1`)).toEqual({
      ids: [cheque.id],
      reconciledBalance: 0,
      reconciledThrough: null,
      older: { cleared: { count: 1, amount: -300 }, uncleared: { count: 2, amount: 980 } },
    });

    const book = (id: number, bookedOn: string) =>
      database.write({}, async (write) => {
        const entry = await readEntry(write, id);
        amendEntry(write, entry, withMovement(entry, checking.realId, { state: 'cleared', bookedOn }));
      });
    await book(cheque.id, '2026-03-02');
    await book(later.id, '2026-02-05');
    expect((await open()).ids).toEqual([lunch.id, later.id, transfer.id, openingId]);
    expect(await api.refusal('GET', `/real-accounts/99/reconciliation?date=${date}`)).toBe('404 not_found');
  });

  it('reconciles the ticked rows of this account alone, guards them, and is undone as one', async () => {
    const { api, path, open, openingId, transfer, lunch, cheque } = await startWithRows();
    const before = await open();
    expect(await api.post(path, { date, balance: 680, tickedIds: [openingId, lunch.id] })).toEqual({
      count: 3,
      adjustmentId: null,
    });
    expect(await open()).toEqual(
      jasmine.objectContaining({ ids: [cheque.id], reconciledBalance: 680, reconciledThrough: '2026-02-10' }),
    );
    expect((await open('date=2026-01-31')).reconciledBalance).toBe(1000);
    const { bankMovements } = await api.get(`/entries/${transfer.id}`);
    expect(bankMovements.map(({ state }) => state)).toEqual(['reconciled', 'uncleared']);
    expect(await api.refusal('PATCH', `/transactions/${lunch.id}`, { amount: 1 })).toBe(
      '409 movement_confirmed',
    );

    expect((await api.post('/undo')).summary).toBe('Reconciled Checking to €6.80 on 2026-02-28');
    expect(await open()).toEqual(before);
  });

  it('ticks all or none of the rows that it is not told about', async () => {
    const { api, path, open, openingId, transfer, cheque } = await startWithRows();
    await api.post(path, { date, balance: 1000, others: 'none', tickedIds: [openingId] });
    expect((await open()).ids).toContain(transfer.id);
    await api.post(path, { date, balance: 680, others: 'all', untickedIds: [cheque.id] });
    expect((await open()).ids).toEqual([cheque.id]);
  });

  it('records an adjustment of exactly the difference, in either direction', async () => {
    const { api, checking, path, open } = await startWithRows();
    const request = { date, balance: 672, others: 'all' };
    expect(await api.refusal('POST', path, { ...request, adjustment: -2 })).toBe('422 invalid_field');

    const { count, adjustmentId } = await api.post(path, { ...request, adjustment: -3 });
    expect(count).toBe(5);
    expect(await api.get(`/transactions/${adjustmentId}`)).toEqual(
      jasmine.objectContaining({ date, amount: 3, sourceId: checking.id, targetId: null }),
    );
    await api.post(path, { date, balance: 682, adjustment: 10 });
    expect(await open()).toEqual(jasmine.objectContaining({ ids: [], reconciledBalance: 682 }));
    expect(await api.balance(checking)).toBe(675);
  });

  it('changes nothing where the rows do not fit the statement', async () => {
    const { api, checking, path, open, lunch, later } = await startWithRows();
    await api.patch(`/accounts/${checking.id}`, { realAccountId: null });
    const before = await open();
    const objection = async (request: object) =>
      (await api.send('POST', path, { date, balance: 675, others: 'all', ...request })).body.detail;

    expect(await objection({ balance: 600 })).toBe(
      'The rows come to €6.75, and the statement says €6.00. Look for the difference of €0.75.',
    );
    expect(await objection({ tickedIds: [later.id] })).toContain('is not open on this statement');
    expect(await objection({ tickedIds: [lunch.id], untickedIds: [lunch.id] })).toContain('both');
    expect(await objection({ balance: 676, adjustment: 1 })).toContain('Connect one first');
    expect(await open()).toEqual(before);
  });
});
