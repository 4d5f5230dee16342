import type { ImportProfileRow } from '../../database/models/import-profile.js';

/**
 * For each account that a file names, the real account that it was imported into before. Null if there is no
 * such real account, or more than one.
 */
export function rememberedAccounts(
  profiles: readonly ImportProfileRow[],
  statements: readonly { readonly account: string | null }[],
): (number | null)[] {
  return statements.map(({ account }) => {
    const [only, another] = profiles.filter(({ fileAccount }) => account !== null && fileAccount === account);
    return only && !another ? only.realAccountId : null;
  });
}
