import type { Account, RealAccount } from '@contract/accounts';
import type { Entry, NewBankTransfer, NewEntry } from '@contract/entries';

export type EntryVersion = Pick<Entry, 'id' | 'version'>;

/** What the editor sends, and to which route. */
export type EntryWrite = { readonly replaces?: EntryVersion; readonly idempotencyKey?: string } & (
  | { readonly route: 'entries' | 'schedules'; readonly body: NewEntry }
  | { readonly route: 'bank-transfers'; readonly body: NewBankTransfer }
);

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

/** Paying a card is a bank transfer, so that it squares the pots that spent on that card. */
function asBankTransfer(
  entry: NewEntry,
  original: Entry | undefined,
  known: KnownAccounts,
): NewBankTransfer | null {
  const { parts, payee, ...details } = entry;
  const [part, ...others] = parts;
  const from = realAccountBeneath(part?.sourceId, known);
  const to = realAccountBeneath(part?.targetId, known);
  const terms = original?.bankTransfer;
  if (!part || others.length > 0 || !from || !to || (to.kind !== 'card' && !terms)) return null;
  const isSamePair = terms?.fromRealAccountId === from.id && terms.toRealAccountId === to.id;
  return {
    fromRealAccountId: from.id,
    toRealAccountId: to.id,
    amount: part.amount,
    ...details,
    squareAll: isSamePair && terms.squareAll,
  };
}

export function toEntryWrite(entry: NewEntry, original: Entry | undefined, known: KnownAccounts): EntryWrite {
  const replaces = original && { id: original.id, version: original.version };
  const transfer = asBankTransfer(entry, original, known);
  return transfer
    ? { route: 'bank-transfers', body: transfer, replaces }
    : { route: 'entries', body: entry, replaces };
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
