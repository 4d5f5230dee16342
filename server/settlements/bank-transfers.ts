import { isDeepStrictEqual } from 'node:util';
import type { BankTransferTerms, NewBankTransfer } from '../contract/entries.js';
import type { Write } from '../database/write/write.js';
import { decideBankTransfer } from '../ledger/bank-transfer.js';
import { postingsOf, type StoredEntry } from '../ledger/entry.js';
import type { Ledger } from '../ledger/ledger.js';
import type { DecidedPart } from '../transactions/draft.js';
import { type EditOptions, type EntryHeading, saveEntry } from '../transactions/save-entry.js';

export function recordBankTransfer(write: Write, request: NewBankTransfer): StoredEntry {
  return saveEntry(write, null, headingOf(request, ''), bankTransferParts(write.ledger, request, null));
}

/**
 * Edits a bank transfer, or makes one of any other entry, such as an imported card payment. The entry keeps
 * its id, and each bank movement that keeps its amount keeps its state and its link to the statement.
 */
export function turnIntoBankTransfer(
  write: Write,
  before: StoredEntry,
  request: NewBankTransfer,
  options: EditOptions = {},
): StoredEntry {
  // A transfer has no payee, so that name is kept where there is no other text.
  const heading = headingOf(request, before.description || (before.payee ?? ''));
  return saveEntry(write, before, heading, bankTransferParts(write.ledger, request, before), options);
}

/** The transactions of a bank transfer, for a new entry or in place of a stored one. */
export function bankTransferParts(
  ledger: Ledger,
  request: NewBankTransfer,
  before: StoredEntry | null,
): readonly DecidedPart[] {
  const terms = termsOf(request);
  // Mending a date or a text must not square the pots of today with a transfer of long ago.
  if (before && isDeepStrictEqual(before.bankTransfer, terms)) return before.transactions;
  const holdings = ledger.holdings.fork();
  holdings.subtract(postingsOf(before));
  return decideBankTransfer({ ...ledger, holdings }, terms).map((decision) => ({
    ...decision,
    kind: 'transfer',
    note: '',
  }));
}

function headingOf(request: NewBankTransfer, defaultDescription: string): EntryHeading {
  return {
    kind: 'bankTransfer',
    date: request.date,
    description: request.description ?? defaultDescription,
    payee: null,
    needsReview: false,
    bankTransfer: termsOf(request),
  };
}

function termsOf(request: NewBankTransfer): BankTransferTerms {
  const { fromRealAccountId, toRealAccountId, amount, squareAll = false } = request;
  return { fromRealAccountId, toRealAccountId, amount, squareAll };
}
