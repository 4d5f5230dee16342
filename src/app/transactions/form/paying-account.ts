import type { Account, RealAccount } from '@contract/accounts';
import type { KnownAccounts } from '../../book/book-state';
import { realAccountBeneath } from '../entries/entry-write';
import { type EntryDraft, lineSide } from './entry-draft';

/** The real account that a payment on these accounts most likely goes through. */
export function likeliestRealAccount(
  accounts: readonly Account[],
  open: readonly RealAccount[],
  lastUsedId: number | null,
): number | null {
  const connected = accounts.find(({ realAccountId }) => realAccountId !== null);
  if (connected) return connected.realAccountId;
  if (open.some(({ id }) => id === lastUsedId)) return lastUsedId;
  const isOwn = ({ currency }: RealAccount): number =>
    Number(currency === (accounts[0] ?? open[0])?.currency);
  const everyday = open
    .filter(({ kind }) => kind !== 'loan' && kind !== 'asset')
    .sort((a, b) => isOwn(b) - isOwn(a));
  const [largest] = accounts
    .flatMap(({ holdings }) => holdings)
    .filter(({ amount, realAccountId }) => amount > 0 && everyday.some(({ id }) => id === realAccountId))
    .sort((a, b) => b.amount - a.amount);
  return (
    largest?.realAccountId ??
    (everyday.find((real) => real.kind === 'bank' && isOwn(real)) ?? everyday[0] ?? open[0])?.id ??
    null
  );
}

/** The accounts that an income or expense is given to, as far as they are chosen. */
export function accountsOf(draft: EntryDraft, known: KnownAccounts): Account[] {
  const ids =
    draft.lines.length > 0 ? draft.lines.map(({ accountId }) => accountId) : [draft[lineSide(draft.kind)]];
  return ids.flatMap((id) => (id === null ? [] : (known.accounts.get(id) ?? [])));
}

/** A connected account leaves no choice. Nor does a transfer out of a pot whose money lies in one place. */
export function asksForRealAccount(draft: EntryDraft, known: KnownAccounts): boolean {
  if (draft.kind !== 'transfer')
    return draft.lines.length > 0 || !realAccountBeneath(draft[lineSide(draft.kind)], known);
  const source = draft.sourceId === null ? undefined : known.accounts.get(draft.sourceId);
  if (source?.realAccountId !== null) return false;
  const places = source.holdings.filter(({ amount }) => amount > 0).length;
  return (
    draft.realAccountId !== null ||
    (places !== 1 &&
      [...known.realAccounts.values()].filter(({ currency }) => currency === source.currency).length > 1)
  );
}

/** Replaces what is left in the field for the real account, where the form does not show it. */
export function withRealAccount(draft: EntryDraft, known: KnownAccounts): EntryDraft {
  if (asksForRealAccount(draft, known)) return draft;
  const own = draft.kind === 'transfer' ? undefined : realAccountBeneath(draft[lineSide(draft.kind)], known);
  return { ...draft, realAccountId: own?.id ?? null };
}

/** A form that was opened on a bank account's page is about that account, whichever paid last time. */
export function pinnedRealAccount(initial: EntryDraft, known: KnownAccounts): RealAccount | undefined {
  return initial.realAccountId === null
    ? realAccountBeneath(initial[lineSide(initial.kind)], known)
    : undefined;
}
