import type { IsoDate } from '../../contract/dates.js';
import { type Money, sumAmounts } from '../../contract/money.js';
import type { Period } from '../../contract/reports.js';
import { sumOf } from '../../contract/statistics.js';
import type { Posting } from '../../contract/transactions.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { effectOn } from '../../ledger/entry.js';
import { connectedAccount } from '../../ledger/ledger.js';
import type { Converter } from '../../ledger/rates/converter.js';
import { isWithin } from '../matching/index.js';
import type { PendingOccurrence } from '../schedules/index.js';
import { withConvertedAmount } from '../transactions/index.js';
import type { CardFacts } from './card-bills.js';

/** The days of grace: for a late income to arrive, and for a card payment to count toward a past due day. */
export const MAX_DAYS_LATE = 7;

/** What is known of the days ahead. */
export interface ForecastInput {
  /** Its holdings are today's: entries dated after today are taken out. */
  readonly ledger: LedgerRows;
  /** For totals over several currencies, which take today's rates. */
  readonly converter: Converter;
  readonly today: IsoDate;
  readonly to: IsoDate;
  /** What the log has for the days after today. */
  readonly recorded: readonly ForecastEvent[];
  /** The open occurrences, earliest first. */
  readonly occurrences: readonly PendingOccurrence[];
  /** The cards in use, except those that have no terms and are paid by a recurring transfer. */
  readonly cards: readonly CardFacts[];
}

/** Something that a day will bring. */
export interface ForecastEvent {
  readonly kind: 'recorded' | 'scheduled' | 'cardPayment' | 'funding' | 'usual';
  readonly date: IsoDate;
  readonly postings: readonly Posting[];
  /** True for an income, and false for a refund. */
  readonly isIncome?: boolean;
  readonly isTransfer?: boolean;
  readonly occurrence?: PendingOccurrence;
  readonly cardId?: number;
}

/** The total that scheduled transfers and transfers with a future date pay into a card in a period. */
export function plannedPayments(
  { ledger, occurrences, recorded }: ForecastInput,
  cardId: number,
  period: Period,
): Money {
  const ownId = connectedAccount(ledger, cardId)?.id;
  const scheduled = occurrences
    .filter((occurrence) => isWithin(period, occurrence))
    .flatMap(({ date, transaction }) =>
      transaction.parts.map((part) => withConvertedAmount(ledger, part, date)),
    )
    .filter(({ sourceId, targetId }) => sourceId !== null && targetId === ownId);
  const ahead = recorded
    .filter((event) => isWithin(period, event) && event.isTransfer)
    .flatMap(({ postings }) => postings)
    .filter(({ realAccountId }) => realAccountId === cardId);
  return sumOf(scheduled.map((part) => effectOn(ownId ?? 0, part))) + Math.max(0, sumAmounts(ahead));
}

/** What postings add up to, in the converter's currency. */
export function worthOf({ converter, today }: ForecastInput, postings: readonly Posting[]): Money {
  return sumOf(
    postings.map(({ realAccountId, amount }) => converter.ofRealAccount(realAccountId, amount, today)),
  );
}
