import type { CardTerms } from '../../contract/accounts.js';
import { realAccountCurrency } from '../../contract/currencies.js';
import { addDays, addMonths, type IsoDate, onDayOfMonth } from '../../contract/dates.js';
import { MIN_DATE } from '../../contract/limits.js';
import { type Money, negate } from '../../contract/money.js';
import type { Settlement } from '../../contract/settlements.js';
import type { Posting } from '../../contract/transactions.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { decideCardPayment } from '../../ledger/cards/card-payments.js';
import { postingsOf } from '../../ledger/entry.js';
import { isBankOrWallet, sideOf } from '../../ledger/ledger.js';
import { settlementsOf } from '../../ledger/settlements.js';
import { mainBankOf } from './main-bank.js';

export interface CardFacts extends CardTerms {
  readonly id: number;
  /** The real accounts that have paid the card, the latest first. */
  readonly payerIds: readonly number[];
  /** The next due day, or the previous due day while its bill is overdue. */
  readonly dueOn: IsoDate;
  /** What has been charged since the closing day of the statement that is due on `dueOn`. */
  readonly charged: Money;
  /** What has been paid toward the next due day. */
  readonly paid: Money;
}

export function nextDueDate(dueDay: number | null, lastPaidOn: IsoDate | null, today: IsoDate): IsoDate {
  if (dueDay !== null)
    return onDayOfMonth(addMonths(today, onDayOfMonth(today, dueDay) < today ? 1 : 0), dueDay);
  const usual = addMonths(lastPaidOn ?? MIN_DATE, 1);
  return usual > today ? usual : addDays(addMonths(today, 1), -1);
}

/** The last statement before a due date. */
export function statementDateFor(dueOn: IsoDate, statementDay: number | null): IsoDate | null {
  if (statementDay === null) return null;
  return onDayOfMonth(addMonths(dueOn, onDayOfMonth(dueOn, statementDay) < dueOn ? 0 : -1), statementDay);
}

/** Follows one card through the days ahead, and says what is due when. */
export class CardCycle {
  dueOn: IsoDate;
  closesOn: IsoDate | null;
  private months = 0;
  private charged: Money;
  private paid: Money;

  constructor(readonly card: CardFacts) {
    this.dueOn = card.dueOn;
    this.closesOn = statementDateFor(this.dueOn, card.statementDay);
    this.charged = card.charged;
    this.paid = card.paid;
  }

  /** Takes note of what the card's balance gains or loses on a day. */
  note(date: IsoDate, change: Money, isPayment: boolean): void {
    if (change < 0 && this.closesOn !== null && date > this.closesOn) this.charged -= change;
    if (change > 0 && isPayment) this.paid += change;
  }

  amountDue(owed: Money): Money {
    const { fixedPayment } = this.card;
    return Math.max(
      0,
      Math.min(owed - this.charged, fixedPayment === null ? Infinity : fixedPayment - this.paid),
    );
  }

  /**
   * `paidLate` will still be paid toward the old month's bill, and so must not count toward the next bill.
   */
  startNextMonth(paidLate: Money): void {
    const { dueDay, statementDay } = this.card;
    const date = addMonths(this.card.dueOn, ++this.months);
    this.dueOn = dueDay === null ? date : onDayOfMonth(date, dueDay);
    this.closesOn = statementDateFor(this.dueOn, statementDay);
    [this.charged, this.paid] = [0, negate(paidLate)];
  }
}

/**
 * The transfers that pay a bill. Each bank that pays this card sends what pots have set aside there, and the
 * bank that paid last sends the rest.
 */
export function transfersFor(ledger: LedgerRows, { id, payerIds }: CardFacts, amount: Money): Settlement[] {
  const lines = settlementsOf(ledger)
    .filter((line) => line.toRealAccountId === id && isBankOrWallet(ledger, line.fromRealAccountId))
    .filter(({ fromRealAccountId }) => payerIds.length === 0 || payerIds.includes(fromRealAccountId))
    .sort((a, b) => b.amount - a.amount);
  const usualId =
    payerIds[0] ??
    lines[0]?.fromRealAccountId ??
    (mainBankOf(ledger, realAccountCurrency(ledger, id)) ?? mainBankOf(ledger, ledger.currency))
      ?.realAccountId;
  if (usualId === undefined) return [];

  let left = amount;
  const others = lines
    .filter(({ fromRealAccountId }) => fromRealAccountId !== usualId)
    .map(({ fromRealAccountId, amount: setAside }) => {
      const part = Math.min(setAside, left);
      left -= part;
      return { fromRealAccountId, toRealAccountId: id, amount: part };
    });
  return [...others, { fromRealAccountId: usualId, toRealAccountId: id, amount: left }];
}

/** The amount is in the card's currency. A bank in another one buys that much, or without a rate pays nothing. */
export function cardPaymentPostings(ledger: LedgerRows, transfer: Settlement, date: IsoDate): Posting[] {
  const { fromRealAccountId, toRealAccountId, amount } = transfer;
  const [bankCurrency, cardCurrency] = [
    realAccountCurrency(ledger, fromRealAccountId),
    realAccountCurrency(ledger, toRealAccountId),
  ];
  if (bankCurrency === cardCurrency) return postingsOf({ transactions: decideCardPayment(ledger, transfer) });
  const price = ledger.rates.convert(amount, cardCurrency, bankCurrency, date);
  if (price === null) return [];
  return [
    { ...sideOf(ledger, fromRealAccountId, 'fromRealAccountId'), amount: negate(price) },
    { ...sideOf(ledger, toRealAccountId, 'toRealAccountId'), amount },
  ];
}
