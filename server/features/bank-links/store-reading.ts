import type { FetchResult, LinkProblem, StoredAccount } from '../../contract/bank-links.js';
import { realAccountCurrency } from '../../contract/currencies.js';
import { later } from '../../contract/dates.js';
import type { StatementImport } from '../../contract/imports.js';
import { msg } from '../../contract/message.js';
import { negate } from '../../contract/money.js';
import type { BankLinkRow } from '../../database/models/bank-link.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { isInUse, type Ledger } from '../../ledger/ledger.js';
import { importFetched } from '../imports/index.js';
import { mergeAccounts } from './merge-accounts.js';
import { afterUndo, earliestDay } from './periods.js';
import { problemOf, type ProviderReading, type WantedRows } from './providers/provider.js';
import { findLink, updateLink } from './stored-links.js';

/** Imports what has come whole, and moves those accounts' dates on, as one change. `asked` is the link as it was then. */
export async function storeReading(
  write: UnitOfWork,
  asked: BankLinkRow,
  reading: ProviderReading,
  wanted: WantedRows,
): Promise<FetchResult> {
  const link = await afterUndo(write, await findLink(write, asked.id));
  const problems = [...reading.problems];
  const isWhole = problems.every(({ code }) => code === 'notice');
  const statements: StatementImport[] = [];

  const accounts = mergeAccounts(link.accounts, reading.accounts, isWhole).map(
    ({ stored, remote }): StoredAccount => {
      const { key, realAccountId, currency, balance, balanceDate, needsOpening } = stored;
      const before = asked.accounts.find((account) => account.key === key);
      // An account that was attached during the fetch needs a longer period than was asked for.
      const from = before?.realAccountId === realAccountId ? wanted.from.get(stored.remoteId) : undefined;
      if (realAccountId === null || !remote?.rows || from === undefined || !canReceive(write.ledger, stored))
        return stored;

      const isCurrent = remote.balance !== null && balance !== null;
      const closing = isCurrent
        ? { closing: stored.inverted ? negate(balance) : balance, closingDate: balanceDate ?? write.today }
        : {};
      statements.push({
        realAccountId,
        currency,
        rows: remote.rows,
        ...closing,
        setOpening: needsOpening && !remote.isStale,
      });
      const { rowsFrom = from } = remote;
      if (rowsFrom > later(from, stored.fetchedThrough ?? from))
        problems.push(problemOf('notice', msg('link.shortPeriod', { name: stored.name, date: rowsFrom })));
      if (remote.isStale) return stored;
      const hasGap =
        stored.fetchedThrough !== null && from > later(stored.fetchedThrough, earliestDay(write.today));
      return {
        ...stored,
        fetchedThrough: hasGap ? stored.fetchedThrough : write.today,
        needsOpening: needsOpening && !isCurrent,
        hasBroughtRows: stored.hasBroughtRows || remote.rows.some(({ amount }) => amount !== 0),
      };
    },
  );

  const {
    added = 0,
    matched = 0,
    skipped = 0,
  } = statements.length > 0 ? await importFetched(write, statements) : {};
  await updateLink(write, link.id, { accounts, problems, fetchedAt: write.now.toISOString() });
  return {
    added,
    matched,
    skipped,
    problems: [...problems, ...accounts.flatMap((account) => attachmentProblems(write.ledger, account))],
  };
}

export function canReceive(ledger: Ledger, { realAccountId, currency }: StoredAccount): boolean {
  return (
    realAccountId !== null &&
    isInUse(ledger, realAccountId) &&
    realAccountCurrency(ledger, realAccountId) === currency
  );
}

/** Why an attached account gets no rows. */
export function attachmentProblems(ledger: Ledger, account: StoredAccount): LinkProblem[] {
  const { realAccountId, missing, name } = account;
  if (realAccountId === null) return [];
  if (!canReceive(ledger, account)) return [problemOf('unattached', msg('link.cannotReceive', { name }))];
  return missing ? [problemOf('unattached', msg('link.missing', { name }), realAccountId)] : [];
}
