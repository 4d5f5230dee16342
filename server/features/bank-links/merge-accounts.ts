import type { StoredAccount } from '../../contract/bank-links.js';
import { earlier } from '../../contract/dates.js';
import type { RemoteAccount } from './providers/provider.js';

export interface MergedAccount {
  readonly stored: StoredAccount;
  /** Absent for an account that the provider has not listed. */
  readonly remote?: RemoteAccount;
}

/**
 * Brings a link's accounts up to date with the provider's list. An attached account that is missing from it stays,
 * so that the user can attach its successor. `isWhole` says whether the list can be trusted to have all.
 */
export function mergeAccounts(
  known: readonly StoredAccount[],
  listed: readonly RemoteAccount[],
  isWhole: boolean,
): MergedAccount[] {
  const left = new Set(known);
  const take = (remote: RemoteAccount, fits: (old: StoredAccount) => boolean): StoredAccount | undefined => {
    const old = [...left].find(
      (each) => each.remoteId === remote.remoteId && each.currency === remote.currency && fits(each),
    );
    if (old) left.delete(old);
    return old;
  };
  const sameScope = listed.map((remote) => take(remote, ({ scope }) => scope === remote.scope));
  const keys = new Set(known.map(({ key }) => key));

  const merged = listed.map((remote, at): MergedAccount => {
    // A connection has another id in the next version of SimpleFIN's protocol.
    const old =
      sameScope[at] ?? take(remote, ({ name, bank }) => name === remote.name && bank === remote.bank);
    const { rows, isStale, rowsFrom, balance, balanceDate, updatedOn, ...described } = remote;
    const key =
      old?.key ?? (keys.has(remote.remoteId) ? `${remote.scope}/${remote.remoteId}` : remote.remoteId);
    keys.add(key);
    const fresh = {
      key,
      realAccountId: null,
      inverted: false,
      fetchedThrough: null,
      needsOpening: false,
      madeForLink: false,
      hasBroughtRows: false,
      balance,
      balanceDate,
    };
    const stored = {
      ...fresh,
      ...old,
      ...described,
      missing: false,
      updatedOn: updatedOn ?? old?.updatedOn ?? null,
    };
    // A bank that is heard from again brings the rows of its silent days.
    if (old?.updatedOn && old.fetchedThrough && old.updatedOn !== stored.updatedOn)
      stored.fetchedThrough = earlier(old.fetchedThrough, old.updatedOn);
    // A newer balance would differ from the book by the rows that have not come.
    const isInStep = balance !== null && (rows !== null || stored.fetchedThrough === null);
    return { stored: isInStep ? { ...stored, balance, balanceDate } : stored, remote };
  });
  const kept = [...left].filter(({ realAccountId }) => realAccountId !== null || !isWhole);
  return [...merged, ...kept.map((old) => ({ stored: { ...old, missing: old.missing || isWhole } }))];
}
