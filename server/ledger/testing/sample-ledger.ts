import { Holdings } from '../holdings.js';
import { Rates } from '../rates/rates.js';

// A connected account has the id of its real account.
export const [CHECKING, SAVINGS, WALLET, CARD, HOLIDAY, BIKE] = [1, 2, 3, 4, 11, 12];
const NAMES = { 1: 'Checking', 2: 'Savings', 3: 'Wallet', 4: 'Card', 11: 'Holiday', 12: 'Bike' };

type Table = Record<number, Record<number, number>>;

/** A ledger whose stored balances agree with the holdings, which are given as { account: { real account: amount } }. */
export function sampleLedger(
  table: Table = {},
  { realIds = [CHECKING, SAVINGS, WALLET, CARD], archived = [], dollarIds = [] } = {},
) {
  const postings = Object.entries(table).flatMap(([accountId, row]) =>
    Object.entries(row).map(([realAccountId, amount]) => ({
      accountId: +accountId,
      realAccountId: +realAccountId,
      amount,
    })),
  );
  const sum = (key, id) =>
    postings.reduce((total, posting) => total + (posting[key] === id ? posting.amount : 0), 0);
  const account = (id) => ({
    id,
    name: NAMES[id],
    realAccountId: id < HOLIDAY ? id : null,
    archived: archived.includes(id),
    currency: dollarIds.includes(id) ? 'USD' : null,
    balance: sum('accountId', id),
  });
  const realAccount = (id) => ({
    id,
    name: NAMES[id],
    currency: dollarIds.includes(id) ? 'USD' : null,
    kind: id === CARD ? 'card' : 'bank',
    balance: sum('realAccountId', id),
  });
  return {
    currency: 'EUR',
    rates: new Rates('EUR'),
    accounts: new Map([...realIds, HOLIDAY, BIKE].map((id) => [id, account(id)])),
    realAccounts: new Map(realIds.map((id) => [id, realAccount(id)])),
    holdings: Holdings.from(postings),
  };
}

export function tableOf(postings): Table {
  const table = {};
  for (const { accountId, realAccountId, amount } of postings)
    (table[accountId] ??= {})[realAccountId] = amount;
  return table;
}

export const flow = (sourceId, targetId, amount, realAccountId = undefined) => ({
  sourceId,
  targetId,
  amount,
  realAccountId,
});

export const refusal = (code) => (error) => error.code === code;
