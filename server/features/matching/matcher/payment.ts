import type { IsoDate } from '../../../contract/dates.js';
import type { DoubtReason } from '../../../contract/duplicates.js';
import type { Money } from '../../../contract/money.js';
import type { StatementLine } from '../../../ledger/statement-link.js';
import type { Dated } from './pairing.js';
import { PayeeText } from './payee-text.js';

/**
 * How a payment came: as a row of a `statement`, `typed` by the user, `recorded` from a schedule by a click,
 * or `scheduled`, which is an open occurrence or one that recorded itself.
 */
export type Origin = 'statement' | 'typed' | 'recorded' | 'scheduled';

/** A payment as one real account sees it, with all that the matcher may go by. */
export interface Payment extends Dated {
  readonly origin: Origin;
  readonly payeeText: PayeeText;
  /** For a statement row that the bank booked on a later day. */
  readonly purchasedOn?: IsoDate;
  /** What banks have called its payee. */
  readonly aliases?: readonly PayeeText[];
  /** The ids of the payment's pots, joined into a key. Empty or absent if it has no pot. */
  readonly pots?: string;
  readonly transfer?: Transfer;
  /** For an entry that came from another app, whose payee may look nothing like the bank's text. */
  readonly movedIn?: { readonly bookedBy: IsoDate; readonly isCleared: boolean };
  /** An occurrence that is not yet in the log. */
  readonly isOpen?: boolean;
  /** A statement has shown this payment already, so it matches no other statement row. */
  readonly isShown?: boolean;
  /** A statement row that the user has looked at. */
  readonly isReviewed?: boolean;
  /** Typed for a frequent payee, and so recently that the bank may still book exactly this amount. */
  readonly isOnItsWay?: boolean;
  /**
   * For an occurrence, how many days early a payment may be before it belongs to the previous occurrence.
   */
  readonly maxDaysEarly?: number;
}

export interface Transfer {
  /** The ids of the transfer's accounts, joined into a key. */
  readonly accounts: string;
  /** The name of the account on the other side. */
  readonly otherName: PayeeText;
  /** Whether the other bank has shown its side, so that the transfer has surely been made. */
  readonly isMade: boolean;
  /** Whether the source is a pot. The bank movements then depend on where the pot's money lies. */
  readonly isFromPot?: boolean;
  /** Between two currencies, so that one side's amount may only be an estimate. */
  readonly isExchange?: boolean;
}

/** A row of a statement: of the file at hand, or of an earlier one. */
export interface BankRow extends Payment, Pick<StatementLine, 'bankId' | 'format'> {
  /** The id of an earlier row that this one corrects. */
  readonly replacesBankId?: string;
  /** For an earlier row, the entry that stands for it. */
  readonly entryId?: number | null;
  /** For an earlier row, why it is no longer in the book. */
  readonly dropped?: 'deleted' | 'replaced' | 'moved' | 'withdrawn';
}

export type MatchOutcome = 'same' | 'unsure' | 'different';

export interface MatchResult<Other> {
  readonly other: Other;
  readonly outcome: MatchOutcome;
  /**
   * Why the two may be separate payments, or null if nothing suggests so. The bank's balance
   * may overrule this.
   */
  readonly doubt: DoubtReason | null;
  /**
   * For two statement rows: their formats date payments differently, so a different date is no correction.
   */
  readonly isShifted?: boolean;
}

export function bankRowOf(line: StatementLine): BankRow {
  const { date, purchasedOn, amount, bankId, format, bankText } = line;
  return {
    origin: 'statement',
    date,
    purchasedOn,
    amount,
    bankId,
    format,
    payeeText: new PayeeText(bankText),
  };
}

/**
 * 1 for equal amounts, and less the more they differ. 0 if they differ in sign, or by more than
 * `share` of `base`.
 */
export function closeness(amount: Money, base: Money, share: number): number {
  const distance = Math.abs(amount - base) / Math.abs(base);
  return Math.sign(amount) === Math.sign(base) && distance <= share ? 1 / (1 + distance) : 0;
}

/** Like `closeness`, where neither amount is the expected amount. The larger amount is the base. */
export function nearness(a: Pick<Dated, 'amount'>, b: Pick<Dated, 'amount'>, share: number): number {
  return Math.abs(a.amount) < Math.abs(b.amount)
    ? closeness(a.amount, b.amount, share)
    : closeness(b.amount, a.amount, share);
}

/** How much a tip or another exchange rate may change an amount, as a share of the larger amount. */
export const TIP_SHARE = 0.3;

/** How far a bank's exchange, with its fee, may be from the day's rate. */
export const EXCHANGE_SHARE = 0.1;
