import { addDays, addMonths, earlier, type IsoDate } from '../contract/dates.js';
import type { SafeToSpend } from '../contract/forecast.js';
import type { Money } from '../contract/money.js';
import type { Ledger, LedgerAccount } from '../ledger/ledger.js';
import { Balances, type Projection } from './projection.js';

/** How much can be spent today so that the free money still lasts until the next income. */
export function findSafeToSpend(projection: Projection): SafeToSpend {
  const { ledger, today, to } = projection;
  const accounts = [...ledger.accounts.values()].filter((account) => isEveryday(ledger, account));
  const nextIncomeOn = findNextIncome(projection, accounts);
  const through = nextIncomeOn === null ? earlier(addMonths(today, 1), to) : addDays(nextIncomeOn, -1);

  const balances = new Balances({ ...projection, to: through });
  const free = freeMoney(accounts, balances);
  const amount = Math.min(...Array.from(balances.days(), () => freeMoney(accounts, balances)));
  return { amount, through, nextIncomeOn, free };
}

function isEveryday(ledger: Ledger, { realAccountId }: LedgerAccount): boolean {
  const kind = realAccountId === null ? undefined : ledger.realAccounts.get(realAccountId)?.kind;
  return kind !== 'loan' && kind !== 'asset';
}

// What a pot holds is spoken for, and what it lacks has to come out of the free money.
function freeMoney(accounts: readonly LedgerAccount[], balances: Balances): Money {
  return accounts.reduce((sum, { id, realAccountId }) => {
    const balance = balances.of({ scope: 'account', subjectId: id });
    return sum + (realAccountId === null ? Math.min(balance, 0) : balance);
  }, 0);
}

function findNextIncome(
  { today, to, recorded, scheduled }: Projection,
  accounts: readonly LedgerAccount[],
): IsoDate | null {
  const ids = new Set(accounts.map(({ id }) => id));
  const dates = [...recorded, ...scheduled]
    .filter(({ scope, subjectId, income }) => scope === 'account' && income > 0 && ids.has(subjectId))
    .map(({ period }) => period)
    .filter((date) => date > today && date <= to);
  return dates.length > 0 ? dates.reduce(earlier) : null;
}
