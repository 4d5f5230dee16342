import { transactionOf } from './client.js';
import { FIRST_DAY, LAST_DAY, POTS, rowsOf } from './rows.js';
import { timeInTurns } from './timing.js';

const BUDGET_POTS = 100;

/**
 * Fills the book up to 100 pots, each with ten years of rows, and times the budget beside the list of balances.
 * @param {import('./client.js').Client} client
 * @returns {Promise<import('./timing.js').Figures>}
 */
export async function measureBudget(client) {
  const potIds = [];
  for (let pot = POTS; pot < BUDGET_POTS; pot += 1)
    potIds.push((await client.call('/accounts', { name: `Pot ${pot}` })).id);
  for (const rows of rowsOf(10_000)) {
    const transactions = [];
    for (const [index, row] of rows.entries())
      transactions.push({
        ...transactionOf({ ...row, kind: 'expense' }),
        sourceId: potIds[index % potIds.length],
      });
    await client.call('/transactions/batch', { transactions });
  }
  await client.call('/real-accounts', { name: 'Loan', kind: 'loan', openingBalance: -1_000_000 });
  await client.call('/real-accounts', { name: 'Card', kind: 'card' });
  return timeInTurns({
    'All balances, with 100 pots': () => client.call('/accounts'),
    'The budget of this month, likewise': () => client.call(`/budget/${LAST_DAY.slice(0, 7)}`),
    'The budget of ten years ago': () => client.call(`/budget/${FIRST_DAY.slice(0, 7)}`),
  });
}
