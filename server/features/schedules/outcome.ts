// What an occurrence does to the ledger. Recording, the forecast and imports all ask here, so they agree.
import type { NewBankTransfer } from '../../contract/entries.js';
import { Refusal } from '../../contract/refusal.js';
import type { Occurrence } from '../../contract/schedules.js';
import type { Posting } from '../../contract/transactions.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { decideCardPayment } from '../../ledger/cards/card-payments.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { allowedChange } from '../../ledger/guards.js';
import { isCard, type Ledger } from '../../ledger/ledger.js';
import { recordBankTransfer } from '../settlements/index.js';
import { decideDraft, type EntryDraft, recordEntry } from '../transactions/index.js';

type Dated = Pick<Occurrence, 'date' | 'transaction'>;

export interface OccurrenceEffect {
  /** None where there is an obstacle. */
  readonly postings: readonly Posting[];
  readonly obstacle: Occurrence['obstacle'];
}

export function draftOf({ date, transaction }: Dated): EntryDraft {
  return { date, ...transaction };
}

export function effectOfOccurrence(ledger: Ledger, occurrence: Dated): OccurrenceEffect {
  try {
    const draft = draftOf(occurrence);
    const payment = asCardPayment(ledger, draft);
    const transactions = payment ? decideCardPayment(ledger, payment) : decideDraft(ledger, draft, null);
    return { postings: allowedChange(ledger, null, { transactions }), obstacle: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, message } = error;
    const detail =
      code === 'unknown_account' ? 'One of its accounts has been deleted. Choose another.' : message;
    return { postings: [], obstacle: { code, detail } };
  }
}

export async function recordScheduledEntry(write: UnitOfWork, draft: EntryDraft): Promise<StoredEntry> {
  const payment = asCardPayment(write.ledger, draft);
  return payment ? recordBankTransfer(write, payment) : recordEntry(write, draft);
}

/** A transfer from a connected account into a card squares the pots that paid with the card. */
function asCardPayment(ledger: Ledger, draft: EntryDraft): NewBankTransfer | null {
  const [part, another] = draft.parts;
  if (!part?.sourceId || !part.targetId || another) return null;
  const from = ledger.accounts.get(part.sourceId)?.realAccountId;
  const to = ledger.accounts.get(part.targetId)?.realAccountId;
  if (!from || !to || !isCard(ledger, to)) return null;
  const description = [draft.description, draft.payee].find(Boolean) ?? '';
  return { fromRealAccountId: from, toRealAccountId: to, amount: part.amount, date: draft.date, description };
}
