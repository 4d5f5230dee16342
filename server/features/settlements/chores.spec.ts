import { startEverydayBook } from '../../testing/everyday-book.js';

describe('Chores at the bank', () => {
  const waitingIds = async (api, query) =>
    (await api.get(`/waiting-transfers?${query}`)).items.map(({ id }) => id);

  it('never come from paying with a wallet, and the next assignment evens the pot out', async () => {
    const { api, food } = await startEverydayBook();
    const wallet = await api.addBank('Wallet', 5000, { kind: 'cash' });
    await api.move(food, null, 1200, { realAccountId: wallet.realId });
    expect([await api.get('/settlements'), await api.get('/settlements/details')]).toEqual([[], []]);
    await api.put(`/budget/2026-03/pots/${food.id}`, { assigned: 2000 });
    expect([await api.holdings(food), await api.balance(wallet)]).toEqual([{ Checking: 30_800 }, 3800]);
  });

  it('are the transfers that cash has worked out, and not those that the user has recorded as made', async () => {
    const { api, checking, savings, food } = await startEverydayBook();
    const wallet = await api.addBank('Wallet', 0, { kind: 'cash' });
    const made = await api.move(checking, savings, 100);
    const workedOut = await api.move(food, savings, 200);
    const withdrawal = await api.move(food, wallet, 300);
    expect([await waitingIds(api, 'toDo=true'), await waitingIds(api, 'toDo=false')]).toEqual([
      [workedOut.id],
      [withdrawal.id, made.id],
    ]);
    await api.patch(`/entries/${withdrawal.id}/bank-movements/${checking.realId}`, { state: 'cleared' });
    expect(await waitingIds(api, '')).toEqual([workedOut.id, made.id]);
  });
});
