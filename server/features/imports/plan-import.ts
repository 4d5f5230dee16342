import { realAccountCurrency } from '../../contract/currencies.js';
import type { IsoDate } from '../../contract/dates.js';
import type {
  ImportPreview,
  ImportRequest,
  StatementImport,
  StatementPreview,
} from '../../contract/imports.js';
import { msg } from '../../contract/message.js';
import { forItem, Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { type Opening, readOpening } from '../../database/read-opening.js';
import { chunksOf } from '../../database/sql.js';
import type { Ledger } from '../../ledger/ledger.js';
import { readToday } from '../book/index.js';
import { periodOf } from '../matching/index.js';
import { previewKeyOf, readRuleBook, type RuleBook } from '../rules/index.js';
import { readByBalance } from './ask-the-balance.js';
import { type MatchedStatement, matchStatement } from './match-statement.js';
import {
  type BalancePlan,
  planBalance,
  type StatedBalance,
  stepsOfRemoval,
  stepsOfRows,
} from './plan-balance.js';
import { countRows, type PlannedRow, planRow, presentRow, toBankRow } from './plan-rows.js';
import { readBookBalance } from './read-known.js';
import { receivingAccount } from './receiving-account.js';

const ROWS_AT_ONCE = 5000;

export interface StatementPlan extends Omit<MatchedStatement, 'counterparties'> {
  readonly statement: StatementImport;
  /** The connected account. */
  readonly accountId: number;
  readonly rows: readonly PlannedRow[];
  readonly summary: Omit<StatementPreview, 'rows'>;
}

interface Book {
  readonly db: DbTransaction;
  readonly ledger: LedgerRows;
  readonly ruleBook: RuleBook;
  readonly today: IsoDate;
  readonly format: string;
  readonly skipDeleted: boolean;
}

/** All that an import would do. The preview shows this plan, and the commit works it out again and carries it out. */
export async function planImport(
  db: DbTransaction,
  ledger: LedgerRows,
  {
    statements,
    layout,
    skipDeleted = false,
    format = layout?.format ?? 'json',
  }: ImportRequest & { format?: string },
  now: Date,
): Promise<StatementPlan[]> {
  const book = {
    db,
    ledger,
    ruleBook: await readRuleBook(db, ledger),
    format,
    skipDeleted,
    today: await readToday(db, now),
  };
  const plans: StatementPlan[] = [];
  for (const [index, statement] of statements.entries()) {
    const { id } = forItem('statements', index, () => {
      const account = receivingAccount(ledger, statement.realAccountId);
      refuseOtherCurrency(ledger, statement);
      if (plans.every(({ accountId }) => accountId !== account.id)) return account;
      const message = msg('import.sameAccount', { name: account.name });
      throw Refusal.ofField('invalid_field', 'realAccountId', message);
    });
    plans.push(await planStatement(book, statement, id));
  }
  return plans;
}

function refuseOtherCurrency(ledger: Ledger, { realAccountId, currency: stated }: StatementImport): void {
  const wanted = realAccountCurrency(ledger, realAccountId);
  if (stated && stated !== wanted)
    throw Refusal.ofField('wrong_currency', 'realAccountId', msg('file.otherCurrency', { stated, wanted }));
}

export function presentPlans(plans: readonly StatementPlan[], maxRows = Infinity): ImportPreview {
  return {
    statements: plans.map(({ summary, rows }) => ({
      ...summary,
      rows: rows.slice(0, maxRows).map(presentRow),
    })),
    previewKey: keyOfPlans(plans),
  };
}

export function keyOfPlans(plans: readonly StatementPlan[]): string {
  const outcomeOf = (planned: PlannedRow): unknown[] => {
    const { row, counterparty, categorisation } = planned;
    const { scheduleId, scheduledOn } = counterparty?.occurrence ?? {};
    return [
      row.date,
      row.amount,
      presentRow(planned),
      categorisation,
      counterparty?.entry?.id,
      scheduleId,
      scheduledOn,
    ];
  };
  const keysOf = (rows: readonly PlannedRow[]): string[] =>
    [...chunksOf(rows, ROWS_AT_ONCE)].map((chunk) => previewKeyOf(chunk.map(outcomeOf)));
  return previewKeyOf(plans.map(({ summary, rows }) => [summary, keysOf(rows)]));
}

async function planStatement(
  book: Book,
  statement: StatementImport,
  accountId: number,
): Promise<StatementPlan> {
  const { db, ledger, ruleBook, format, skipDeleted } = book;
  const { realAccountId, choices = {}, withdrawnRows = [], setOpening } = statement;
  const bankRows = statement.rows.map((row) => toBankRow(row, format));
  const withdrawals = withdrawnRows.map((row) => toBankRow(row, format));
  const { counterparties, ...matched } = await matchStatement(book, realAccountId, bankRows, withdrawals);

  const opening = await readOpening(db, realAccountId);
  const target = { realAccountId, opening, skipDeleted };
  const firstReading = bankRows.map((row, index) => {
    const { description = '', payee = '' } = statement.rows[index] ?? {};
    const uncategorised = { description, payee: payee || null, accountId, refund: false };
    const categorisation = ruleBook.categorise(
      { text: row.payeeText.text, amount: row.amount, realAccountId, date: row.date },
      uncategorised,
    );
    return planRow(
      { row, counterparty: counterparties[index] ?? null, choice: choices[index], categorisation },
      target,
    );
  });

  const stated = await readStated(db, statement, opening);
  const removals = matched.withdrawn.flatMap((entry) => stepsOfRemoval(entry, realAccountId));
  const balanceOf = (rows: readonly PlannedRow[]): BalancePlan =>
    planBalance([...removals, ...stepsOfRows(rows, realAccountId)], opening, stated, setOpening);
  // An opening balance that is set from the bank's balance always fits, and so says nothing about the rows.
  const comparison = stated && (opening || !setOpening) ? balanceOf(firstReading).comparison : null;
  const rows = comparison ? readByBalance(firstReading, target, comparison) : firstReading;

  const { change, ...balance } = balanceOf(rows);
  const balanceBefore = ledger.realAccounts.get(realAccountId)?.balance ?? 0;
  const counts = { ...countRows(rows, ledger), removed: matched.withdrawn.length };
  const summary = { realAccountId, counts, balanceBefore, balanceAfter: balanceBefore + change, ...balance };
  return { statement, accountId, rows, summary, ...matched };
}

async function readStated(
  db: DbTransaction,
  statement: StatementImport,
  opening: Opening | null,
): Promise<StatedBalance | null> {
  const { realAccountId, rows, closing: balance = null } = statement;
  const date = statement.closingDate ?? (rows.length > 0 ? periodOf(rows).to : null);
  if (balance === null || date === null) return null;
  return { date, balance, standing: await readBookBalance(db, realAccountId, date, opening?.entry.id) };
}
