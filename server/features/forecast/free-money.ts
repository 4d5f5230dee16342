import type { SafeToSpendLine } from '../../contract/forecast.js';
import { negate } from '../../contract/money.js';
import type { ForecastInput } from './forecast-input.js';
import type { Projection } from './projection.js';

type Line = Pick<SafeToSpendLine, 'kind' | 'accountId' | 'text' | 'amount'>;

/**
 * The free money: all connected accounts except loans and assets, less overspent pots and credit on cards. A
 * card that is paid by a fixed amount is treated like a loan: its payments count, and its debt does not.
 */
export function freeMoneyLines(projection: Projection, { converter, today }: ForecastInput): Line[] {
  const { accounts, realAccounts } = projection.ledger;
  return [...accounts.values()]
    .flatMap(({ id: accountId, name: text, realAccountId }): Line[] => {
      const balance = projection.balanceOf({ scope: 'account', subjectId: accountId });
      const real = realAccounts.get(realAccountId ?? 0);
      // A pot's money is not free, but an overspent pot has to be made up from the free money.
      if (!real) return [{ kind: 'overspent', accountId, text, amount: Math.min(balance, 0) }];
      if (real.kind === 'loan' || real.kind === 'asset') return [];
      if (real.kind !== 'card') return [{ kind: 'account', accountId, text, amount: balance }];

      const credit = Math.max(0, projection.balanceOf({ scope: 'realAccount', subjectId: real.id }));
      const own = real.fixedPayment === null ? balance : Math.max(0, balance);
      // If all of the credit is in the card's connected account, the two lines would cancel out.
      return credit > 0 && own === credit
        ? []
        : [
            { kind: 'account', accountId, text, amount: own },
            { kind: 'cardCredit', accountId, text, amount: negate(credit) },
          ];
    })
    .map((line) => ({ ...line, amount: converter.ofAccount(line.accountId, line.amount, today) }))
    .filter(({ amount }) => amount !== 0);
}
