import type { Account, RealAccount } from '@contract/accounts';
import { type Money, negate, sumAmounts } from '@contract/money';
import type { Settlement, SettlementDetails } from '@contract/settlements';

export interface Known {
  readonly accounts: ReadonlyMap<number, Pick<Account, 'name'>>;
  readonly realAccounts: ReadonlyMap<number, Pick<RealAccount, 'name' | 'kind' | 'currency'>>;
}

/** A settlement in the user's words. */
export interface SettlementLine {
  readonly key: string;
  readonly settlement: Settlement;
  readonly from: string;
  readonly to: string;
  readonly currency: string | undefined;
  readonly isToCard: boolean;
  /** What adds up to the amount. */
  readonly reasons: readonly { readonly text: string; readonly amount: Money }[];
}

/** The accounts are read apart from the tasks, so one that is new may be unknown for a moment. */
export function nameIn(named: ReadonlyMap<number, { readonly name: string }>, id: number): string {
  return named.get(id)?.name ?? '…';
}

export function toSettlementLine(details: SettlementDetails, known: Known): SettlementLine {
  const { pots, prepaid, ...settlement } = details;
  const from = nameIn(known.realAccounts, settlement.fromRealAccountId);
  const to = nameIn(known.realAccounts, settlement.toRealAccountId);
  const isToCard = known.realAccounts.get(settlement.toRealAccountId)?.kind === 'card';

  const [spent, against] = isToCard
    ? [`spent on ${to}`, `got back on ${to}`]
    : [`spent from ${to}`, `spent from ${from}`];
  const reasons = pots
    .toSorted((a, b) => b.amount - a.amount)
    .map(({ accountId, amount }) => ({
      text: `${nameIn(known.accounts, accountId)} ${amount > 0 ? spent : against}`,
      amount,
    }));
  if (prepaid > 0) reasons.push({ text: `Already paid to ${to}`, amount: negate(prepaid) });
  const surplus = settlement.amount - sumAmounts(reasons);
  if (surplus > 0) reasons.push({ text: `Stays on ${to} as credit`, amount: surplus });

  const key = `${settlement.fromRealAccountId} ${settlement.toRealAccountId}`;
  return {
    key,
    settlement,
    from,
    to,
    currency: known.realAccounts.get(settlement.toRealAccountId)?.currency,
    isToCard,
    reasons,
  };
}
