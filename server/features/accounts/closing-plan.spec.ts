import { startEverydayBook } from '../../testing/everyday-book.js';

describe('What closing an account needs', () => {
  it('is any other open account for a pot, and names its unfinished schedules', async () => {
    const { api, checking, savings, food, schedule } = await startEverydayBook();
    const { id } = await schedule('04-01', 900, 'Veg box');
    const ended = await schedule('03-20', 100, 'Ended', { end: '2026-03-21' });
    await api.patch(`/schedules/${ended.id}/occurrences/2026-03-20`, { skipped: true });
    expect(await api.get(`/accounts/${food.id}/close`)).toEqual({
      isEmpty: false,
      targetIds: [checking.id, savings.id],
      schedules: [{ id, title: 'Veg box' }],
    });
  });

  it('is another real account for a bank, which is not empty while a pot has money in it', async () => {
    const { api, checking, savings, schedule } = await startEverydayBook();
    await schedule('04-01', 900, 'Veg box');
    await api.move(checking, savings, 70_000);
    const plan = await api.get(`/accounts/${checking.id}/close`);
    expect([plan.isEmpty, plan.targetIds, plan.schedules.length]).toEqual([false, [savings.id], 1]);
    const wallet = await api.addBank('Wallet');
    expect((await api.get(`/accounts/${wallet.id}/close`)).isEmpty).toBeTrue();
  });
});
