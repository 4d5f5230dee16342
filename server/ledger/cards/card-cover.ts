import { negate, sumAmounts } from '../../contract/money.js';
import type { CardCover } from '../../contract/settlements.js';
import { connectedAccount, type Ledger } from '../ledger.js';
import { settlementsOf } from '../settlements.js';

/** What a card owes, and how much of that the pots have the money for. */
export function cardCoverOf(ledger: Ledger, cardId: number, all = settlementsOf(ledger)): CardCover {
  const ownerId = connectedAccount(ledger, cardId)?.id;
  const holdings = [...ledger.accounts.keys()].map((accountId) => ({
    accountId,
    amount: ledger.holdings.amount(accountId, cardId),
  }));
  const settlements = all.filter(({ toRealAccountId }) => toRealAccountId === cardId);

  const paidFor = new Map<number, number>();
  for (const { accountId, amount } of settlements.flatMap(({ pots }) => pots)) {
    paidFor.set(accountId, (paidFor.get(accountId) ?? 0) + amount);
  }
  const shortPots = holdings
    .filter(({ accountId, amount }) => accountId !== ownerId && amount < 0)
    .map(({ accountId, amount }) => ({ accountId, amount: negate(amount) - (paidFor.get(accountId) ?? 0) }))
    .filter(({ amount }) => amount > 0);

  const owed = negate(sumAmounts(holdings));
  const covered = sumAmounts(settlements);
  return {
    owed,
    covered,
    uncovered: Math.max(owed - covered, 0),
    ownDebt: ownerId === undefined ? 0 : Math.max(negate(ledger.holdings.amount(ownerId, cardId)), 0),
    shortPots,
    settlements,
  };
}
