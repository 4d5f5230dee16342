import type { RealAccount } from '@contract/accounts';
import type { Entry, NewEntry, Part } from '@contract/entries';
import type { KnownAccounts } from '../../book/book-state';
import type { NewEntryWrite, Receipt } from '../../book/offline/waiting-entry';

export type EntryVersion = Pick<Entry, 'id' | 'version'>;

/** What the editor sends, and to which route. */
export interface EntryWrite extends NewEntryWrite {
  readonly replaces?: EntryVersion;
  readonly idempotencyKey?: string;
  /** Of a new entry. */
  readonly receipts?: readonly Receipt[];
  /** The entry on this device that it takes the place of. */
  readonly waitingId?: number;
}

export function realAccountBeneath(
  accountId: number | null | undefined,
  known: KnownAccounts,
): RealAccount | undefined {
  const realAccountId = accountId ? known.accounts.get(accountId)?.realAccountId : null;
  return realAccountId ? known.realAccounts.get(realAccountId) : undefined;
}

/** The request that would record this entry again. A bank transfer reads as one plain transfer. */
export function toNewEntry(entry: Entry, known: KnownAccounts): NewEntry {
  const { date, description, payee, bankTransfer, kind } = entry;
  const above = (id: number): number | null => known.realAccounts.get(id)?.accountId ?? null;
  const parts = bankTransfer
    ? [
        {
          amount: bankTransfer.amount,
          sourceId: above(bankTransfer.fromRealAccountId),
          targetId: above(bankTransfer.toRealAccountId),
        },
      ]
    : entry.transactions.map(
        ({ amount, convertedAmount, sourceId, targetId, realAccountId, refund, description: note }) => ({
          amount,
          ...(convertedAmount && { convertedAmount }),
          sourceId,
          targetId,
          realAccountId,
          refund,
          ...(kind === 'split' && { description: note }),
        }),
      );
  return { date, description, payee, parts: joinExchange(parts, known) };
}

/** An exchange whose proceeds go on into a pot reads as the one transfer that it was typed as. */
function joinExchange(parts: Part[], known: KnownAccounts): Part[] {
  const [exchange, move, another] = parts;
  const goesOn =
    exchange?.sourceId &&
    move?.targetId &&
    move.sourceId === exchange.targetId &&
    move.amount === exchange.convertedAmount;
  return goesOn && !another && !realAccountBeneath(move.targetId, known)
    ? [{ ...exchange, targetId: move.targetId }]
    : parts;
}
