import type { AccountRow } from '../../database/models/account.js';

/** The pots as the app lists them: those without a group first, and each group where its first pot stands. */
export function potsInOrder(accounts: Iterable<AccountRow>): AccountRow[] {
  const pots = [...accounts]
    .filter(({ realAccountId }) => realAccountId === null)
    .sort((a, b) => a.position - b.position || a.id - b.id);
  const groups = [...new Set([null, ...pots.map(({ potGroup }) => potGroup)])];
  return pots.sort((a, b) => groups.indexOf(a.potGroup) - groups.indexOf(b.potGroup));
}
