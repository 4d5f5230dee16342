import { sumAmounts } from '../../contract/money.js';
import { startEverydayBook } from '../../testing/everyday-book.js';
import { MONTHLY } from '../schedules/testing/household.js';

/** €1,200 are free, the rent of €800 is due on the 25th, and the salary comes on the 28th. */
async function bookBeforeRent() {
  const book = await startEverydayBook();
  const { api, checking } = book;
  const monthly = (day: string, payee: string, amount: number, account = checking) =>
    api.post('/schedules', {
      start: `2026-${day}`,
      every: MONTHLY,
      transaction: { payee, amount: Math.abs(amount), [amount < 0 ? 'sourceId' : 'targetId']: account.id },
    });
  await monthly('03-25', 'Landlord', -80_000);
  await monthly('03-28', 'Employer', 250_000);
  const safe = async () => {
    const { safeToSpend } = await api.get('/book/outlook');
    expect(sumAmounts(safeToSpend.lines)).toBe(safeToSpend.amount);
    return safeToSpend;
  };
  return { ...book, monthly, safe };
}

describe('what is safe to spend', () => {
  it('opens into its lines', async () => {
    const { safe } = await bookBeforeRent();
    expect((await safe()).lines.map(({ text, amount }) => [text, amount])).toEqual([
      ['Checking', 70_000],
      ['Savings', 50_000],
      ['Landlord', -80_000],
    ]);
  });

  it('does not end at a small income', async () => {
    const { monthly, safe } = await bookBeforeRent();
    await monthly('03-18', 'Interest', 200);
    expect(await safe()).toEqual(jasmine.objectContaining({ amount: 40_200, nextIncomeOn: '2026-03-28' }));
  });

  it('does not expect a salary again that has come a little higher', async () => {
    const { clock, show, safe } = await bookBeforeRent();
    clock.now = new Date('2026-03-28T12:00:00Z');
    await show('03-25 -80000 LANDLORD', '03-27 251200 EMPLOYER LTD');
    expect((await safe()).amount).toBe(120_000 - 80_000 + 251_200 - 80_000);
  });

  it('does not lean on a salary that is late', async () => {
    const { api, checking, clock, monthly, safe } = await bookBeforeRent();
    await api.move(checking, null, 80_000, { date: '2026-03-25', payee: 'Landlord' });
    await monthly('04-01', 'Insurer', -30_000);
    clock.now = new Date('2026-03-31T12:00:00Z');
    expect(await safe()).toEqual(jasmine.objectContaining({ amount: 10_000, nextIncomeOn: '2026-04-05' }));
  });

  it('still counts an instalment whose pot has been closed', async () => {
    const { api, checking, safe } = await bookBeforeRent();
    const [loan, pot] = [await api.addBank('Loan', -900_000, { kind: 'loan' }), await api.addPot('Rates')];
    const transaction = {
      amount: 15_000,
      sourceId: pot.id,
      targetId: loan.id,
      realAccountId: checking.realId,
    };
    await api.post('/schedules', { start: '2026-03-20', every: MONTHLY, transaction });
    await api.post(`/accounts/${pot.id}/close`, {});
    expect((await safe()).amount).toBe(25_000);
  });

  it('counts the debt on a card, and not its credit', async () => {
    const { api, safe } = await bookBeforeRent();
    await api.addBank('Amex', 9000, { kind: 'card' });
    expect((await safe()).amount).toBe(40_000);
    await api.addBank('Visa', -15_000, { kind: 'card' });
    expect((await safe()).amount).toBe(25_000);
  });

  for (const [what, hasHeir] of [
    ['moves to the account that takes over', true],
    ['can no longer be recorded', false],
  ] as const) {
    it(`still counts a bill that ${what}`, async () => {
      const { api, savings, monthly, safe } = await bookBeforeRent();
      const old = await api.addBank('Old');
      const { id } = await monthly('03-20', 'Insurer', -5000, old);
      await api.post(`/accounts/${old.id}/close`, hasHeir ? { targetId: savings.id } : {});
      expect((await safe()).amount).toBe(35_000);
      const { transaction, next } = await api.get(`/schedules/${id}`);
      expect([transaction.parts[0].sourceId, next.obstacle === null]).toEqual([
        hasHeir ? savings.id : old.id,
        hasHeir,
      ]);
    });
  }
});
