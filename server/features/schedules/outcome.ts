// What an occurrence does to the ledger. Recording, the forecast and imports all ask here, so they agree.
import { inEnglish, msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { Occurrence } from '../../contract/schedules.js';
import type { Posting } from '../../contract/transactions.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { decideCardPayment } from '../../ledger/cards/card-payments.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { allowedChange } from '../../ledger/guards.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { asBankTransfer, recordBankTransfer } from '../settlements/index.js';
import {
  asLoanPayment,
  asMonthlyPayment,
  decideDraft,
  type EntryDraft,
  recordEntry,
} from '../transactions/index.js';

type Dated = Pick<Occurrence, 'date' | 'transaction'>;

export interface OccurrenceEffect {
  /** None where there is an obstacle. */
  readonly postings: readonly Posting[];
  readonly obstacle: Occurrence['obstacle'];
}

export function draftOf({ date, transaction }: Dated): EntryDraft {
  return { date, ...transaction };
}

export function effectOfOccurrence(ledger: RatedLedger, occurrence: Dated): OccurrenceEffect {
  try {
    const draft = draftOf(occurrence);
    const payment = asBankTransfer(ledger, draft);
    const transactions = payment
      ? decideCardPayment(ledger, payment)
      : decideDraft(ledger, asMonthlyPayment(ledger, draft), null);
    return { postings: allowedChange(ledger, null, { transactions }), obstacle: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, reason } = error;
    const message = code === 'unknown_account' ? msg('schedule.accountDeleted') : reason;
    return { postings: [], obstacle: { code, detail: inEnglish(message), message } };
  }
}

export async function recordScheduledEntry(write: UnitOfWork, draft: EntryDraft): Promise<StoredEntry> {
  const payment = asBankTransfer(write.ledger, draft);
  return payment
    ? recordBankTransfer(write, payment)
    : recordEntry(write, await asLoanPayment(write, write.ledger, draft));
}
