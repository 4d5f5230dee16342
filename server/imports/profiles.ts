import type { Session } from '../database/session.js';
import { type ImportProfileRow, importProfiles } from '../database/tables/imports.js';
import type { Write } from '../database/write/write.js';

export function readProfile(session: Session, realAccountId: number): Promise<ImportProfileRow | undefined> {
  return session.findOne(importProfiles, { realAccountId });
}

export async function updateProfile(
  write: Write,
  realAccountId: number,
  change: Partial<Omit<ImportProfileRow, 'id' | 'realAccountId'>>,
): Promise<void> {
  if (Object.keys(change).length === 0) return;
  const profile = (await readProfile(write, realAccountId)) ?? {
    id: write.nextId(importProfiles),
    realAccountId,
    fileAccount: null,
    layout: null,
    movedOpening: null,
  };
  await write.save(importProfiles, { ...profile, ...change });
}

/** For each account that a file names, the real account that took it before. Null unless there is just one. */
export function rememberedAccounts(
  profiles: readonly ImportProfileRow[],
  statements: readonly { readonly account: string | null }[],
): (number | null)[] {
  return statements.map(({ account }) => {
    const [only, another] = profiles.filter(({ fileAccount }) => account !== null && fileAccount === account);
    return only && !another ? only.realAccountId : null;
  });
}
