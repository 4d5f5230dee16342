import { isDeepStrictEqual } from 'node:util';
import { msg } from '../../../contract/message.js';
import type {
  Categorisation,
  RuleChange,
  RuleRun,
  RuleRunPreview,
  RuleRunRequest,
} from '../../../contract/rules.js';
import { foldText } from '../../../contract/text.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readEntries } from '../../../database/read-entries.js';
import { readLedger } from '../../../database/read-ledger.js';
import { allOf, sql } from '../../../database/sql.js';
import type { UnitOfWork } from '../../../database/write/unit-of-work.js';
import { openRealAccounts } from '../../../ledger/ledger.js';
import type { RatedLedger } from '../../../ledger/rates/rates.js';
import {
  draftOfPayment,
  isCategorised,
  type PastPayment,
  previewKeyOf,
  readPastPayments,
  readRule,
  readRuleBook,
  refuseStalePreview,
} from '../../rules/index.js';
import { editEntry } from '../../transactions/index.js';
import { makeTransfers } from '../make-transfers.js';

const MAX_SHOWN_CHANGES = 200;

interface PlannedChange extends PastPayment {
  readonly after: Categorisation;
}

export async function previewRuleRun(db: DbTransaction, request: RuleRunRequest): Promise<RuleRunPreview> {
  const changes = await planRun(db, await readLedger(db), request);
  return {
    count: changes.length,
    changes: changes.slice(0, MAX_SHOWN_CHANGES).map(presentChange),
    previewKey: previewKeyOf(changes),
  };
}

export async function runRules(write: UnitOfWork, { previewKey, ...request }: RuleRun): Promise<number> {
  const changes = await planRun(write, write.ledger, request);
  refuseStalePreview(previewKey, () => previewKeyOf(changes));
  const byId = new Map(changes.map((change) => [change.entryId, change]));
  for (const entry of await readEntries(write, [...byId.keys()])) {
    const change = byId.get(entry.id);
    if (!change) continue;
    const needsReview = entry.needsReview && !(isMoved(change) && isCategorised(write.ledger, change.after));
    editEntry(write, entry, { ...draftOfPayment(change, change.after), needsReview });
  }
  await makeTransfers(
    write,
    changes.map(({ entryId, after }) => ({ entryId, realAccountId: after.transferRealAccountId })),
  );
  write.describe(msg('history.rulesApplied', { count: changes.length }));
  return changes.length;
}

async function planRun(
  db: DbTransaction,
  ledger: RatedLedger,
  { ruleId, scope }: RuleRunRequest,
): Promise<PlannedChange[]> {
  const ruleBook = await readRuleBook(db, ledger);
  const text = ruleId === undefined ? null : (await readRule(db, ruleId)).text;
  const narrowed = allOf([
    scope === 'toReview' && sql`e.needsReview = 1`,
    text !== null && sql`INSTR(t.searchText, ${foldText(text)}) > 0`,
  ]);
  const open = new Set(openRealAccounts(ledger).map(({ id }) => id));
  const isChangeable = ({ realAccountId, categorisation }: PastPayment): boolean =>
    open.has(realAccountId) && !ledger.accounts.get(categorisation.accountId)?.archived;

  return (await readPastPayments(db, sql`AND ${narrowed} ORDER BY e.date DESC, e.id DESC`))
    .filter(isChangeable)
    .filter((payment) => ruleId === undefined || ruleBook.applyingTo(payment).some(({ id }) => id === ruleId))
    .map((payment) => ({ ...payment, after: ruleBook.categorise(payment, payment.categorisation) }))
    .filter(({ categorisation, after }) => !isDeepStrictEqual(categorisation, after));
}

function isMoved({ categorisation, after }: PlannedChange): boolean {
  return (
    after.accountId !== categorisation.accountId || (after.split ?? after.transferRealAccountId) !== undefined
  );
}

function presentChange({
  entryId,
  date,
  amount,
  realAccountId,
  text,
  categorisation,
  after,
}: PlannedChange): RuleChange {
  return { entryId, date, amount, realAccountId, text, before: categorisation, after };
}
