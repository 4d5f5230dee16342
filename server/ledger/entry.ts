import type { Entry, TrackedMovement } from '../contract/entries.js';
import type { TransactionKind } from '../contract/log.js';
import { msg } from '../contract/message.js';
import { type Money, negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import type { Posting } from '../contract/transactions.js';
import type { Decision } from './decide.js';
import type { Flow } from './flow.js';
import { bankMovementsOf } from './postings.js';

export interface StoredTransaction extends Decision {
  readonly id: number;
  readonly kind: TransactionKind;
  /** The text of one part of a group. A single transaction has the description of its entry. */
  readonly note: string;
}

export interface StoredMovement extends Readonly<TrackedMovement> {
  /** Lets an import recognise this movement's statement row, however the entry has been edited since. */
  readonly importKey: string | null;
  /** The statement row has been merged with a typed or scheduled payment, and is not matched again. */
  readonly matched: boolean;
}

/**
 * The unit that is saved, undone and shown: a single transaction or a group. An entry has the id of its
 * first transaction.
 */
export interface StoredEntry extends Readonly<Omit<Entry, 'transactions' | 'bankMovements'>> {
  readonly transactions: readonly StoredTransaction[];
  readonly bankMovements: readonly StoredMovement[];
}

/** An entry, or decided transactions that are not saved yet. */
export interface Decided {
  readonly transactions: readonly Decision[];
}

export function postingsOf(entry: Decided | null): Posting[] {
  const all: Posting[] = [];
  for (const { postings } of entry?.transactions ?? []) all.push(...postings);
  return all;
}

export function kindOf(
  { sourceId, targetId }: Flow,
  marks: { refund?: boolean; opening?: boolean },
): TransactionKind {
  if (marks.refund && sourceId !== null) {
    throw Refusal.ofField('invalid_field', 'refund', msg('entry.refundNeedsIncome'));
  }
  if (sourceId !== null && targetId !== null) return 'transfer';
  if (marks.refund) return 'refund';
  if (marks.opening) return 'opening';
  return sourceId === null ? 'income' : 'expense';
}

/** What a flow adds to its source or its target, in that account's currency. With null, what it adds at the bank. */
export function effectOn(
  accountId: number | null,
  { amount, convertedAmount, sourceId, targetId }: Flow,
): Money {
  if (accountId === null) return sourceId === null ? amount : targetId === null ? negate(amount) : 0;
  if (accountId === targetId) return convertedAmount ?? amount;
  return accountId === sourceId ? negate(targetId === null ? (convertedAmount ?? amount) : amount) : 0;
}

/**
 * The bank movements of new postings. Each movement keeps its link to a statement row, so that the
 * row is not imported again. A movement whose amount changed becomes uncleared, since the bank has
 * not shown the new amount.
 */
export function trackMovements(
  postings: readonly Posting[],
  before: readonly StoredMovement[],
): StoredMovement[] {
  return bankMovementsOf(postings).map(({ realAccountId, amount }) => {
    const old = before.find((movement) => movement.realAccountId === realAccountId);
    if (old) return old.amount === amount ? old : { ...old, amount, state: 'uncleared' };
    return {
      realAccountId,
      amount,
      state: 'uncleared',
      bookedOn: null,
      bankId: null,
      bankText: null,
      importKey: null,
      matched: false,
      outOfOpening: false,
    };
  });
}

export function movementIn(entry: StoredEntry, realAccountId: number): StoredMovement | undefined {
  return entry.bankMovements.find((movement) => movement.realAccountId === realAccountId);
}

/** The one bank movement of a single income, expense or refund. */
export function onlyMovementOf({
  kind,
  transactions,
  bankMovements,
}: StoredEntry): StoredMovement | undefined {
  const isPayment =
    kind === 'single' && transactions.every(({ kind }) => kind !== 'transfer' && kind !== 'opening');
  return isPayment ? bankMovements[0] : undefined;
}

export function isTransfer({ transactions }: { readonly transactions: readonly Flow[] }): boolean {
  return transactions.every(({ sourceId, targetId }) => sourceId !== null && targetId !== null);
}

/** The entry with one of its bank movements changed. */
export function withMovement(
  entry: StoredEntry,
  realAccountId: number,
  change: Partial<Omit<StoredMovement, 'realAccountId' | 'amount'>>,
): StoredEntry {
  const bankMovements = entry.bankMovements.map((movement) =>
    movement.realAccountId === realAccountId ? { ...movement, ...change } : movement,
  );
  return { ...entry, bankMovements };
}
