import { realAccountCurrency } from '../contract/currencies.js';
import type { ImportRequest, ImportResult } from '../contract/imports.js';
import { moneyFormatter } from '../contract/money.js';
import type { Statement, StatementFile, StatementMapping } from '../contract/statements.js';
import { nameKey, plural } from '../contract/text.js';
import type { Database } from '../database/database.js';
import { readLedger } from '../database/read-ledger.js';
import {
  commitImport,
  planImport,
  readFileContext,
  readRemembering,
  resultOf,
} from '../features/imports/index.js';
import { withTightHeap } from '../formats/with-tight-heap.js';
import type { Ledger } from '../ledger/ledger.js';
import { loadFile, sizeOfFile } from './load-file.js';
import {
  allWarnings,
  describeQuestion,
  type MappingFlags,
  mappingOf,
  openQuestions,
} from './statement-input.js';
import { withBook } from './with-book.js';

export interface ImportFlags extends MappingFlags {
  readonly account: readonly string[];
  readonly statement?: string;
  readonly json?: boolean;
  readonly dryRun?: boolean;
  readonly skipUnreadable?: boolean;
  readonly setOpening?: boolean;
  readonly skipDeleted?: boolean;
  readonly afresh?: boolean;
}

export async function runImport(path: string, flags: ImportFlags): Promise<void> {
  const mapping = mappingOf(flags);
  await withTightHeap(await sizeOfFile(path), () => importFile(path, mapping, flags));
}

async function importFile(path: string, mapping: StatementMapping, flags: ImportFlags): Promise<void> {
  await withBook(async ({ database }) => {
    const ledger = await database.read(readLedger);
    const ids = flags.account.map((name) => realAccountNamed(ledger, name));
    const query = { realAccountId: ids[0], mapping, afresh: flags.afresh };
    const context = await database.read((db) => readFileContext(db, query));
    const file = await readRemembering(await loadFile(path), context);
    refuseDoubts(file, flags);

    const statements = withAccounts(chosenStatements(file, flags), ids, ledger).map((statement) => ({
      ...statement,
      setOpening: flags.setOpening,
    }));
    const result = await carryOut(
      database,
      { layout: file.layout, statements, skipDeleted: flags.skipDeleted },
      flags,
    );
    const warnings = allWarnings(file);
    if (flags.json) {
      console.log(JSON.stringify({ ...result, warnings }));
      return;
    }
    for (const summary of result.statements) console.log(describeOutcome(summary, ledger));
    if (flags.dryRun) console.log('Nothing was saved.');
    for (const warning of warnings) console.error(`Warning: ${warning}`);
  });
}

async function carryOut(
  database: Database,
  request: ImportRequest,
  { dryRun }: ImportFlags,
): Promise<ImportResult> {
  if (!dryRun) return (await database.write({}, (write) => commitImport(write, request))).result;
  return resultOf(
    await database.read(async (db) => planImport(db, await readLedger(db), request, database.clock())),
  );
}

function realAccountNamed(ledger: Ledger, name: string): number {
  const accounts = [...ledger.accounts.values()];
  const account = accounts.find((candidate) => nameKey(candidate.name) === nameKey(name));
  if (account?.realAccountId) return account.realAccountId;
  const choices = accounts.filter(({ realAccountId, archived }) => realAccountId !== null && !archived);
  const fault = account
    ? `${account.name} is a pot, which has no bank`
    : `There is no account named "${name}"`;
  const advice =
    choices.length > 0
      ? `choose ${choices.map(({ name }) => `"${name}"`).join(' or ')}`
      : 'add one in the app first';
  throw new Error(`${fault}; ${advice}.`);
}

function refuseDoubts({ questions, unreadable }: StatementFile, { skipUnreadable }: ImportFlags): void {
  const [question] = openQuestions(questions);
  if (question) throw new Error(describeQuestion(question).replace(', which is assumed,', ''));
  const [first] = unreadable;
  if (!first || skipUnreadable) return;
  const where =
    unreadable.length > 1
      ? `${unreadable.length} rows cannot be read, the first on line`
      : 'A row cannot be read on line';
  throw new Error(
    `${where} ${first.line} (${first.reason.replace(/\.$/, '')}); mend the file, or import the rest with --skip-unreadable.`,
  );
}

function chosenStatements({ statements }: StatementFile, flags: ImportFlags): Statement[] {
  const chosen = statements.filter(
    (_, index) => flags.statement === undefined || flags.statement === String(index + 1),
  );
  if (chosen.length === flags.account.length) return chosen;
  const listed = statements.map(
    ({ account, currency }, index) => `${index + 1}: ${account ?? 'unnamed'} in ${currency ?? ''}`,
  );
  throw new Error(
    `This file holds ${plural(statements.length, 'account')} (${listed.join(', ')}); ` +
      'give --account once for each, or pick one with --statement NUMBER.',
  );
}

/** Each statement goes to the next of the named accounts that is in its currency. */
function withAccounts(
  statements: readonly Statement[],
  ids: readonly number[],
  ledger: Ledger,
): (Statement & { realAccountId: number })[] {
  const left = [...ids];
  return statements.map((statement) => {
    const index = left.findIndex((id) => realAccountCurrency(ledger, id) === statement.currency);
    const [realAccountId] = index < 0 ? [] : left.splice(index, 1);
    if (realAccountId !== undefined) return { ...statement, realAccountId };
    throw new Error(
      `That statement is in ${statement.currency ?? ''}, not in ${realAccountCurrency(ledger, left[0])}.`,
    );
  });
}

function describeOutcome(
  { realAccountId, counts, balanceAfter, comparison, opening }: ImportResult['statements'][number],
  ledger: Ledger,
): string {
  const money = moneyFormatter(realAccountCurrency(ledger, realAccountId), 'en');
  const name = ledger.realAccounts.get(realAccountId)?.name ?? '';
  return [
    `${name}: ${counts.added} added, ${counts.matched} matched, ${counts.skipped} skipped. The balance is ${money(balanceAfter)}.`,
    comparison &&
      `On ${comparison.date} the bank states ${money(comparison.bankBalance)}, and the book has ${money(comparison.bookBalance)}.`,
    opening && `The opening balance is now ${money(opening.amount)} on ${opening.date}.`,
    counts.removed > 0 && `The bank has taken back ${plural(counts.removed, 'earlier row')}.`,
    counts.offered > 0 &&
      `${plural(counts.offered, 'added row')} may be in the book twice. Answer in the app, or with "cash duplicates".`,
  ]
    .filter(Boolean)
    .join('\n');
}
