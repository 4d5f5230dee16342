import type { StoredAccount } from '../../contract/bank-links.js';
import { addDays, earlier, type IsoDate, later } from '../../contract/dates.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { BankLinkRow } from '../../database/models/bank-link.js';
import { hasFetchedRows, readLastKnownDay } from '../imports/index.js';

/** Banks change and add rows for some time after their day. */
const OVERLAP_DAYS = 30;
/** Many banks give no more than 90 days, and few more than a year. */
const FIRST_FETCH_DAYS = 87;
const MAX_FETCH_DAYS = 350;

/** For each attached account, the first day to ask for. */
export async function readFirstDays(
  db: DbTransaction,
  { accounts }: BankLinkRow,
  today: IsoDate,
): Promise<Map<string, IsoDate>> {
  const days = new Map<string, IsoDate>();
  for (const { remoteId, realAccountId, fetchedThrough, missing } of accounts) {
    if (realAccountId === null) continue;
    const from =
      fetchedThrough === null
        ? earlier(addDays(today, -FIRST_FETCH_DAYS), (await readLastKnownDay(db, realAccountId)) ?? today)
        : addDays(missing ? today : fetchedThrough, -OVERLAP_DAYS);
    days.set(remoteId, earlier(days.get(remoteId) ?? today, later(from, earliestDay(today))));
  }
  return days;
}

export function earliestDay(today: IsoDate): IsoDate {
  return addDays(today, -MAX_FETCH_DAYS);
}

/** The link with each account begun anew whose fetched rows are all gone, as they are when its first fetch is undone. */
export async function afterUndo(db: DbTransaction, link: BankLinkRow): Promise<BankLinkRow> {
  const accounts: StoredAccount[] = [];
  for (const account of link.accounts) {
    const { realAccountId, hasBroughtRows, madeForLink } = account;
    const isUndone = hasBroughtRows && realAccountId !== null && !(await hasFetchedRows(db, realAccountId));
    accounts.push(
      isUndone
        ? { ...account, fetchedThrough: null, hasBroughtRows: false, needsOpening: madeForLink }
        : account,
    );
  }
  return { ...link, accounts };
}
