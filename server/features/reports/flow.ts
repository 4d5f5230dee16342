import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import {
  type FlowReport,
  flowReportSchema,
  type Period,
  type ReportQuery,
  reportQuerySchema,
} from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { sql } from '../../database/sql.js';
import { isMixed } from '../../ledger/currencies.js';
import type { Converter } from '../../ledger/rates/converter.js';
import { ConvertedTotals, isValuation, loansAndAssetsOf, readConvertedSums } from '../book/index.js';
import {
  capitalFigure,
  cashFlowOf,
  incomeFigure,
  keptFigure,
  putInFigure,
  spendingFigure,
} from './figures.js';
import { flowGraphOf, type IncomeSource } from './flow-graph.js';
import type { Report } from './report.js';

const MAX_PAYERS = 12;

export const flowReport: Report<ReportQuery, FlowReport> = {
  name: 'flow',
  summary: 'The flow from income through pots to spending',
  query: reportQuerySchema,
  answer: flowReportSchema,

  async read(db, { period, accounts, converter }) {
    const converted = await ConvertedTotals.read(db, converter, period);
    const [totals, totalsOf] = [cashFlowOf(await converted.ofBook(), period), await converted.ofAccounts()];
    const flows = accounts.map(({ id, name }) => ({
      id,
      name,
      putIn: putInFigure(totalsOf(id), period, id),
      spent: spendingFigure(totalsOf(id).spending, period, { accountId: id }),
      capital: capitalFigure(totalsOf(id), period, { accountId: id }),
      kept: keptFigure(totalsOf(id), period, id),
    }));
    // With too many payers to draw, the income is shown by the account that received it. An "all others"
    // node would not do, since no filter could list its rows.
    const payers = await readPayers(db, converter, period);
    const receivers = accounts.map(({ id, name }) => ({
      name: msg('flow.incomeTo', { name }),
      figure: incomeFigure(totalsOf(id).income, period, { accountId: id }),
    }));
    return { ...totals, ...flowGraphOf(totals, payers.length > MAX_PAYERS ? receivers : payers, flows) };
  },

  tabulate({ nodes, links }) {
    const names = new Map(nodes.map(({ id, name }) => [id, name]));
    return [
      ['From', 'To', 'Amount'],
      ...links.map(({ sourceId, targetId, figure }) => [
        names.get(sourceId) ?? null,
        names.get(targetId) ?? null,
        figure,
      ]),
    ];
  },
};

async function readPayers(db: DbTransaction, converter: Converter, period: Period): Promise<IncomeSource[]> {
  const incomes = sql`FROM transactions t
    WHERE t.sourceId IS NULL AND t.date BETWEEN ${period.from} AND ${period.to} AND t.kind = 'income' AND t.amount > 0
      AND NOT ${isValuation(loansAndAssetsOf(converter.ledger))}`;
  const rows = await db.select<{ payeeKey: string; payee: string | null; amount: Money }>(sql`
    SELECT s.payeeKey, s.amount, e.payee
    FROM (SELECT payeeKey, MAX(entryId) AS entryId, SUM(amount) AS amount ${incomes} GROUP BY payeeKey LIMIT ${MAX_PAYERS + 1}) s
    JOIN entries e ON e.id = s.entryId ORDER BY s.payeeKey`);
  const converted = isMixed(converter.ledger)
    ? await readConvertedSums(db, converter, sql`t.payeeKey`, incomes)
    : null;
  const payers = rows.map((row) => ({ ...row, amount: converted?.(row.payeeKey) ?? row.amount }));
  return payers
    .sort((a, b) => b.amount - a.amount)
    .map(({ payeeKey, payee, amount }) => {
      const name = payeeKey === '' ? null : payee;
      return {
        name: name ?? msg('flow.noPayee'),
        figure: incomeFigure(amount, period, { payee: name ?? '' }),
      };
    });
}
