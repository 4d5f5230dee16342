import type { IsoDate } from '../../contract/dates.js';
import { type Money, sumAmounts } from '../../contract/money.js';
import type { Period } from '../../contract/reports.js';
import type { Posting } from '../../contract/transactions.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { connectedAccount } from '../../ledger/ledger.js';
import { isWithin } from '../matching/index.js';
import type { PendingOccurrence } from '../schedules/index.js';
import type { CardFacts } from './card-bills.js';

/** How long a late income is waited for, and a payment still belongs to a card's due day. */
export const MAX_DAYS_LATE = 7;

/** What is known of the days ahead. */
export interface ForecastInput {
  /** With the holdings as they are today, without what the log has for later days. */
  readonly ledger: LedgerRows;
  readonly today: IsoDate;
  readonly to: IsoDate;
  /** What the log has for the days after today. */
  readonly recorded: readonly ForecastEvent[];
  /** The open occurrences, earliest first. */
  readonly occurrences: readonly PendingOccurrence[];
  /** The cards, but for those that have no terms and that a recurring transfer pays. */
  readonly cards: readonly CardFacts[];
}

/** Something that a day will bring. */
export interface ForecastEvent {
  readonly kind: 'recorded' | 'scheduled' | 'cardPayment' | 'funding' | 'usual';
  readonly date: IsoDate;
  readonly postings: readonly Posting[];
  /** Whether it is an income, and no refund. */
  readonly isIncome?: boolean;
  readonly occurrence?: PendingOccurrence;
  readonly cardId?: number;
}

/** What transfers that are scheduled, or recorded ahead, pay into a card in a period. */
export function plannedPayments(
  { ledger, occurrences, recorded }: ForecastInput,
  cardId: number,
  period: Period,
): Money {
  const ownId = connectedAccount(ledger, cardId)?.id;
  const scheduled = occurrences
    .filter((occurrence) => isWithin(period, occurrence))
    .flatMap(({ transaction }) => transaction.parts)
    .filter(({ sourceId, targetId }) => sourceId !== null && targetId === ownId);
  const ahead = recorded
    .filter((event) => isWithin(period, event) && sumAmounts(event.postings) === 0)
    .flatMap(({ postings }) => postings)
    .filter(({ realAccountId }) => realAccountId === cardId);
  return sumAmounts(scheduled) + Math.max(0, sumAmounts(ahead));
}
