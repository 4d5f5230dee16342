import { isDeepStrictEqual } from 'node:util';
import { crossesCurrencies } from '../../contract/currencies.js';
import type { BankTransferTerms, NewBankTransfer } from '../../contract/entries.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readCardPostings } from '../../database/read-card-payments.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { decideBankTransfer } from '../../ledger/bank-transfer.js';
import { resquare, unpaidBy } from '../../ledger/cards/card-payments.js';
import type { Decision } from '../../ledger/decide.js';
import { postingsOf, type StoredEntry } from '../../ledger/entry.js';
import { isCard, type Ledger } from '../../ledger/ledger.js';
import {
  type DecidedPart,
  type EditOptions,
  type EntryDraft,
  type EntryHeading,
  saveEntry,
  withOtherFields,
} from '../transactions/index.js';

export interface PlannedTransfer {
  readonly terms: BankTransferTerms;
  readonly parts: readonly DecidedPart[];
}

export async function recordBankTransfer(write: UnitOfWork, request: NewBankTransfer): Promise<StoredEntry> {
  const { terms, parts } = await planBankTransfer(write, write.ledger, request, null);
  return saveEntry(write, null, headingOf(request, terms, ''), parts);
}

/**
 * Edits a bank transfer, or makes one of any other entry, such as an imported card payment. The entry keeps
 * its id, and each bank movement that keeps its amount keeps its state and its link to the statement.
 */
export async function turnIntoBankTransfer(
  write: UnitOfWork,
  before: StoredEntry,
  request: NewBankTransfer,
  options: EditOptions = {},
): Promise<StoredEntry> {
  const { terms, parts } = await planBankTransfer(write, write.ledger, request, before);
  // A transfer has no payee, so that name is kept where there is no other text.
  const heading = headingOf(request, terms, before.description || (before.payee ?? ''));
  return saveEntry(write, before, heading, parts, options);
}

/** The terms and transactions of a bank transfer, for a new entry or in place of a stored one. */
export async function planBankTransfer(
  db: DbTransaction,
  ledger: Ledger,
  request: NewBankTransfer,
  before: StoredEntry | null,
): Promise<PlannedTransfer> {
  const terms = termsOf(request, before?.bankTransfer);
  // Editing only the date or text keeps the old squaring, since today's pot balances don't apply to it.
  if (
    before?.bankTransfer &&
    isDeepStrictEqual({ ...before.bankTransfer, unpaid: 0 }, { ...terms, unpaid: 0 })
  )
    return { terms: before.bankTransfer, parts: before.transactions };

  const holdings = ledger.holdings.fork();
  holdings.subtract(postingsOf(before));
  const without = { ...ledger, holdings };
  const payment = { date: request.date, terms, transactions: decideBankTransfer(without, terms) };
  if (!isCard(ledger, terms.toRealAccountId)) return { terms, parts: partsOf(payment.transactions) };

  const later = await readCardPostings(db, {
    cardIds: [terms.toRealAccountId],
    after: request.date,
    exceptIds: before ? [before.id] : [],
  });
  if (terms.squareAll)
    return {
      terms: { ...terms, unpaid: unpaidBy(without, payment, later) },
      parts: partsOf(payment.transactions),
    };
  holdings.add(postingsOf(payment));
  const [resquared] = resquare({ ...ledger, holdings }, [payment], later);
  return { terms, parts: partsOf(resquared ?? payment.transactions) };
}

function termsOf(request: NewBankTransfer, before?: BankTransferTerms | null): BankTransferTerms {
  const { fromRealAccountId, toRealAccountId, amount, squareAll = false } = request;
  // A settlement with another amount pays only that much, and the rest stays set aside.
  const isResized = before?.squareAll === true && amount !== before.amount;
  return { fromRealAccountId, toRealAccountId, amount, squareAll: squareAll && !isResized };
}

function partsOf(decisions: readonly Decision[]): DecidedPart[] {
  return decisions.map((decision) => ({ ...decision, kind: 'transfer', note: '' }));
}

function headingOf(
  request: NewBankTransfer,
  terms: BankTransferTerms,
  defaultDescription: string,
): EntryHeading {
  return withOtherFields(request, {
    kind: 'bankTransfer',
    date: request.date,
    description: request.description ?? defaultDescription,
    payee: null,
    needsReview: false,
    bankTransfer: terms,
  });
}

/**
 * The bank transfer that a draft stands for, if any. Paying a card is one, so that it squares the pots that spent
 * on the card. So is any transfer between two connected accounts that replaces a bank transfer.
 */
export function asBankTransfer(
  ledger: Ledger,
  draft: EntryDraft,
  before: StoredEntry | null = null,
): NewBankTransfer | null {
  const [part, another] = draft.parts;
  const [from, to] = [part?.sourceId, part?.targetId].map(
    (id) => ledger.accounts.get(id ?? 0)?.realAccountId,
  );
  const terms = before?.bankTransfer;
  if (!part || another || !from || !to || !(isCard(ledger, to) || terms)) return null;
  // Squaring takes one amount, so between two currencies it is a plain exchange.
  if (crossesCurrencies(ledger, part) || (part.convertedAmount ?? null) !== null) return null;
  return {
    ...draft,
    fromRealAccountId: from,
    toRealAccountId: to,
    amount: part.amount,
    description: [draft.description, draft.payee].find(Boolean) ?? '',
    squareAll: terms?.fromRealAccountId === from && terms.toRealAccountId === to && terms.squareAll,
  };
}
