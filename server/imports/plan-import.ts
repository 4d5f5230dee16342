import type { ImportPreview, ImportRequest, StatementImport, StatementPreview } from '../contract/imports.js';
import { sumAmounts } from '../contract/money.js';
import { forItem, Refusal } from '../contract/refusal.js';
import type { LedgerRows } from '../database/read-ledger.js';
import type { Session } from '../database/session.js';
import { previewKeyOf } from '../rules/preview-key.js';
import type { RuleBook } from '../rules/rule-book.js';
import { readRuleBook } from '../rules/stored-rules.js';
import { periodOf, widened } from './matching/period.js';
import { type Opening, readOpening } from './opening.js';
import { isNewMoney, planBalance } from './plan-balance.js';
import { countRows, type PlannedRow, planRows, presentRow } from './plan-rows.js';
import { readCandidates, readImportedRows, readStanding } from './read-known.js';
import { receivingAccount } from './receiving-account.js';

export interface StatementPlan {
  readonly statement: StatementImport;
  /** The connected account. */
  readonly accountId: number;
  readonly rows: readonly PlannedRow[];
  readonly opening: Opening | null;
  readonly summary: Omit<StatementPreview, 'rows'>;
}

interface Book {
  readonly session: Session;
  readonly ledger: LedgerRows;
  readonly ruleBook: RuleBook;
}

/** All that an import would do. The preview shows this plan, and the commit works it out again and carries it out. */
export async function planImport(
  session: Session,
  ledger: LedgerRows,
  { statements, layout }: ImportRequest,
): Promise<StatementPlan[]> {
  const book = { session, ledger, ruleBook: await readRuleBook(session, ledger) };
  const plans: StatementPlan[] = [];
  for (const [index, statement] of statements.entries()) {
    const { id } = forItem('statements', index, () => {
      const account = receivingAccount(ledger, statement.realAccountId);
      if (plans.every(({ accountId }) => accountId !== account.id)) return account;
      const message = `Two accounts of the file cannot both go to ${account.name}.`;
      throw Refusal.ofField('invalid_field', 'realAccountId', message);
    });
    plans.push(await planStatement(book, statement, id, layout?.format ?? 'json'));
  }
  return plans;
}

export function presentPlans(plans: readonly StatementPlan[]): ImportPreview {
  return {
    statements: plans.map(({ summary, rows }) => ({ ...summary, rows: rows.map(presentRow) })),
    previewKey: keyOfPlans(plans),
  };
}

export function keyOfPlans(plans: readonly StatementPlan[]): string {
  const outcomeOf = ({ date, amount, action, counterpart, sorting, match }: PlannedRow): unknown[] => [
    date,
    amount,
    action,
    counterpart,
    sorting,
    match && (match.isRecorded ? match.entryId : [match.scheduleId, match.scheduledOn]),
  ];
  return previewKeyOf(plans.map(({ summary, rows }) => [summary, rows.map(outcomeOf)]));
}

async function planStatement(
  { session, ledger, ruleBook }: Book,
  statement: StatementImport,
  accountId: number,
  format: string,
): Promise<StatementPlan> {
  const { realAccountId, closing = null, setOpening } = statement;
  const period = statement.rows.length > 0 ? periodOf(statement.rows) : null;
  const scope = period && { realAccountId, ...widened(period) };
  const imported = scope ? await readImportedRows(session, scope) : [];
  const candidates = scope ? await readCandidates(session, ledger, scope, statement.rows) : [];
  const rows = planRows(statement, { format, accountId, imported, candidates, ruleBook });

  const opening = await readOpening(session, realAccountId);
  const date = statement.closingDate ?? period?.to;
  const stated =
    closing === null || date === undefined
      ? null
      : {
          date,
          balance: closing,
          standing: await readStanding(session, realAccountId, date, opening?.entry.id),
        };
  const balance = planBalance(rows, opening, stated, setOpening);

  const balanceBefore = ledger.realAccounts.get(realAccountId)?.balance ?? 0;
  const openingChange = balance.opening ? balance.opening.amount - (opening?.amount ?? 0) : 0;
  const balanceAfter = balanceBefore + sumAmounts(rows.filter(isNewMoney)) + openingChange;
  const counts = countRows(rows, accountId);
  return {
    statement,
    accountId,
    rows,
    opening,
    summary: { realAccountId, counts, balanceBefore, balanceAfter, ...balance },
  };
}
