import type { Account, RealAccount } from '@contract/accounts';
import type { Entry, NewEntry } from '@contract/entries';

export type EntryVersion = Pick<Entry, 'id' | 'version'>;

/** What the editor sends, and to which route. */
export interface EntryWrite {
  readonly route: 'entries' | 'schedules';
  readonly body: NewEntry;
  readonly replaces?: EntryVersion;
  readonly idempotencyKey?: string;
}

export interface KnownAccounts {
  readonly accounts: ReadonlyMap<number, Account>;
  readonly realAccounts: ReadonlyMap<number, RealAccount>;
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
    : entry.transactions.map(({ amount, sourceId, targetId, realAccountId, refund, description: note }) => ({
        amount,
        sourceId,
        targetId,
        realAccountId,
        refund,
        ...(kind === 'split' && { description: note }),
      }));
  return { date, description, payee, parts };
}
