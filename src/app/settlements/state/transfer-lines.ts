import type { IsoDate } from '@contract/dates';
import type { Entry } from '@contract/entries';
import type { Money } from '@contract/money';
import type { BankMovement } from '@contract/transactions';
import { type Known, nameIn } from './settlement-lines';

/** One order to give a bank. */
export interface Leg {
  readonly from: string;
  readonly to: string;
  readonly amount: Money;
  readonly currency: string | undefined;
}

/** A waiting transfer in the user's words. */
export interface TransferLine {
  readonly entryId: number;
  readonly date: IsoDate;
  readonly description: string;
  /** Several, where a pot's money lay at more than one bank. */
  readonly legs: readonly Leg[];
  /** The accounts that have shown it. With any, it has been made, and is on its way. */
  readonly shownBy: string;
}

export function toTransferLine(entry: Entry, { realAccounts }: Known): TransferLine {
  const nameOf = ({ realAccountId }: BankMovement): string => nameIn(realAccounts, realAccountId);
  const currencyOf = ({ realAccountId }: BankMovement): string | undefined =>
    realAccounts.get(realAccountId)?.currency;
  const arrivals = entry.bankMovements
    .filter(({ amount }) => amount > 0)
    .map((movement) => ({ ...movement }));
  const legs: Leg[] = [];
  for (const departure of entry.bankMovements) {
    let left = -departure.amount;
    for (const arrival of arrivals) {
      // The two sides of an exchange can't be set against each other.
      const isExchange = currencyOf(departure) !== currencyOf(arrival);
      const amount = isExchange ? left : Math.min(left, arrival.amount);
      if (amount <= 0) continue;
      legs.push({ from: nameOf(departure), to: nameOf(arrival), amount, currency: currencyOf(departure) });
      if (!isExchange) arrival.amount -= amount;
      left -= amount;
    }
  }
  return {
    entryId: entry.id,
    date: entry.date,
    description: entry.description || (entry.payee ?? ''),
    legs,
    shownBy: entry.bankMovements
      .filter(({ state }) => state !== 'uncleared')
      .map(nameOf)
      .join(', '),
  };
}
