import fc from 'fast-check';
import { addDays } from '../../contract/dates.js';
import { sumAmounts } from '../../contract/money.js';
import { sumOf } from '../../contract/statistics.js';
import { startTestServer } from '../../testing/test-server.js';
import { findFaults } from '../verify/index.js';

const MONTHS = ['2025-12', '2026-01', '2026-02', '2026-03', '2026-04', '2026-05'];

const step = fc.record({
  kind: fc.constantFrom(
    'assign',
    'assign',
    'move',
    'spend',
    'spend',
    'refund',
    'income',
    'payLoan',
    'payCard',
    'undo',
  ),
  pot: fc.nat(3),
  other: fc.nat(3),
  month: fc.integer({ min: 1, max: 4 }),
  day: fc.nat(115),
  amount: fc.integer({ min: 1, max: 60_000 }),
});

describe('The budget of a random household', () => {
  for (const [seed, monthStartDay] of [
    [1, 1],
    [2, 25],
    [3, 31],
  ]) {
    it(`adds up, carries over, and agrees with the reports and the balances, with months from day ${monthStartDay}`, async () => {
      const { api, database } = await startTestServer();
      await api.patch('/book', { monthStartDay });
      const banks = [
        await api.addBank('Checking', 200_000),
        await api.addBank('Savings', 90_000),
        await api.addBank('Wallet', 5000, { kind: 'cash' }),
        await api.addBank('Visa', 0, { kind: 'card' }),
      ];
      const loan = await api.addBank('Loan', -9_000_000, { kind: 'loan' });
      const pots = [];
      for (const name of ['A', 'B', 'C', 'D']) pots.push(await api.addPot(name));
      const bankBalances = async () => (await api.get('/real-accounts')).map(({ balance }) => balance);

      await api.move(banks[0], pots[0], 1000);
      for (const { kind, pot, other, month, day, amount } of fc.sample(step, { seed, numRuns: 70 })) {
        const terms = { date: addDays('2026-01-02', day), realAccountId: banks[other].realId };
        const budgetPath = `/budget/${MONTHS[month]}`;
        if (kind === 'assign') {
          const [before, assigned] = [await bankBalances(), amount - 15_000];
          const budget = await api.put(`${budgetPath}/pots/${pots[pot].id}`, { assigned });
          expect([budget.pots[pot].assigned, await bankBalances()]).toEqual([assigned, before]);
        } else if (kind === 'move') {
          await api.post(`${budgetPath}/moves`, {
            sourceId: pots[pot].id,
            targetId: pot === other ? null : pots[other].id,
            amount,
          });
        } else if (kind === 'spend') await api.move(pots[pot], null, amount, terms);
        else if (kind === 'payLoan')
          await api.move(pots[pot], loan, amount, { ...terms, realAccountId: banks[0].realId });
        else if (kind === 'payCard')
          await api.post('/bank-transfers', {
            date: terms.date,
            amount,
            fromRealAccountId: banks[0].realId,
            toRealAccountId: banks[3].realId,
          });
        else if (kind === 'undo') await api.post('/undo').then(() => api.post('/redo'));
        else await api.move(null, pots[pot], amount, { ...terms, refund: kind === 'refund' });
      }

      const budgets = [];
      for (const month of MONTHS) budgets.push(await api.get(`/budget/${month}`));
      const report = await api.get(`/reports/pots?from=${budgets[0].from}&to=${budgets.at(-1).to}`);
      for (const [index, pot] of pots.entries()) {
        let carriedOver = 0;
        budgets.forEach((budget, month) => {
          const { carried, assigned, spent, available } = budget.pots[index];
          const { putIn, spent: paidOut, left } = report.pots[index].months[month];
          expect([carried, available]).toEqual([carriedOver, carried + assigned - spent]);
          expect([assigned, spent, available]).toEqual([putIn.amount, paidOut.amount, left.amount]);
          carriedOver = available;
        });
        expect(carriedOver).toBe(await api.balance(pot));
      }
      expect(budgets[0].leftToAssign).toBe(
        sumOf(await Promise.all(banks.slice(0, 3).map((bank) => api.balance(bank)))),
      );

      // The same rows serve to check each account's log, page by page.
      for (const bank of banks) {
        const path = `/entries?realAccountId=${bank.realId}&withMoves=true`;
        const rows = (await api.get(`${path}&limit=500`)).items;
        expect((await api.get(`${path}&limit=5&offset=7`)).items).toEqual(rows.slice(7, 12));
        const running = { balance: 0, freeBalance: 0 };
        for (const { transactions, balance, freeBalance } of rows.toReversed()) {
          const postings = transactions.flatMap((part) => part.postings);
          running.balance += sumAmounts(
            postings.filter(({ realAccountId }) => realAccountId === bank.realId),
          );
          running.freeBalance += sumAmounts(postings.filter(({ accountId }) => accountId === bank.id));
          expect({ balance, freeBalance }).toEqual(running);
        }
        expect(running.freeBalance).toBe(await api.balance(bank));
        expect(await api.get(path.replace('?', '/summary?'))).toEqual({
          count: rows.length,
          sum: running.balance,
        });
      }
      expect(await findFaults(database)).toEqual([]);
    });
  }
});
