import { drain, groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate, sumAmounts } from '../../../contract/money.js';
import type { ChargeSign, DateOrder, Statement, StatementMapping } from '../../../contract/statements.js';
import { sumOf } from '../../../contract/statistics.js';
import { emptyStatement, type ReadingContext } from '../reading.js';
import { parseAmount } from '../values/amounts.js';
import type { DateParser } from '../values/dates.js';
import { checkRunningBalance } from './balance-check.js';
import type { BalanceLine } from './balance-lines.js';
import { chooseChargeSign } from './columns/charge-sign.js';
import { currencyInHeading, currencyInTitle } from './columns/currency-column.js';
import type { GridRow } from './grid.js';
import { type Layout, MONEY_ROLES } from './layout.js';
import { type FileTable, isHeader } from './locate-table.js';
import { type Movement, MovementReader } from './movements.js';
import { AmountReader } from './read-amounts.js';
import { RowTexts } from './row-texts.js';
import { sortRows } from './sort-rows.js';
import { orderOfDates } from './table-dates.js';
import { type Balances, NO_BALANCES, type Proof, statementOf } from './table-statements.js';

/** The worst comes first, and one account that fails spoils a reading. */
const PROOFS: readonly Proof[] = ['fails', 'asDebt', 'addsUp', 'none'];

export interface TableBody {
  /** One for each account and currency. */
  readonly parts: Statement[];
  /** What was worked out. */
  readonly mapping: StatementMapping;
  readonly proof: Proof;
}

/** Reads a table's rows by the given roles of its columns. */
export function readBody(
  table: FileTable,
  layout: Layout,
  dates: DateParser,
  reading: ReadingContext,
): TableBody {
  if (isWithoutRows(table, dates)) return { parts: [emptyStatement()], mapping: {}, proof: 'none' };
  if (!layout.has('date') || !MONEY_ROLES.some((role) => layout.has(role))) {
    reading.ask({ topic: 'columns', why: msg('file.columnsNotFound'), choices: [] });
    return { parts: [], mapping: {}, proof: 'none' };
  }

  const { entries, balanceLines, totalRows } = sortRows(table, layout, dates, reading);
  const inTitle = {
    balances: balanceLines.map(({ amount }) => amount),
    currency: currencyInTitle(table.titleRows),
  };
  const amounts = new AmountReader(entries, layout, inTitle, reading);
  const order = orderOfDates(table, entries, layout, amounts, dates, reading);
  const texts = new RowTexts(layout, table.sample);
  const movements = new MovementReader({ layout, amounts, texts, dates, order }, reading).read(
    drain(entries),
  );

  const groups = [...groupBy(movements, ({ owner }) => owner).values()];
  // Balances above or below the table cannot be told apart among several accounts.
  const stated = groups.length > 1 ? NO_BALANCES : statedBalances(balanceLines, amounts, order);
  const charges = amounts.isDirected ? undefined : settleSigns(groups, stated, reading);
  for (const movement of drain(movements))
    movement.amount = (charges === 'positive' ? negate(movement.amount) : movement.amount) - movement.fee;

  const read = (groups.length > 0 ? groups : [[]]).map((group) => statementOf(group, stated, reading));
  const filled = read.filter(({ statement }) => statement.rows.length > 0);
  const parts = (filled.length > 0 ? filled : read.slice(0, 1)).map(({ statement }) => statement);
  const proof = PROOFS.find((known) => read.some((one) => one.proof === known)) ?? 'none';
  return {
    parts,
    mapping: { dateOrder: order, decimalMark: amounts.mark, ...(charges && { charges }) },
    proof: proof === 'none' ? checkTotals(parts, totalRows, { layout, amounts }, reading) : proof,
  };
}

/** A month without movements: a known header, and under it a note at most. */
function isWithoutRows({ headings, body }: FileTable, dates: DateParser): boolean {
  return (
    isHeader({ line: 0, cells: headings }, dates) && body.every(({ cells }) => !/\d/.test(cells.join('')))
  );
}

function statedBalances(lines: readonly BalanceLine[], amounts: AmountReader, order: DateOrder): Balances {
  // A balance may be repeated in a second currency.
  const isOwn = ({ label }: BalanceLine): boolean =>
    amounts.currency !== null && currencyInHeading(label) === amounts.currency;
  const stems = new Set(lines.filter(isOwn).map(({ label }) => label.split('(')[0]));
  const byDate = lines
    .filter((line) => line.amount !== null && (isOwn(line) || !stems.has(line.label.split('(')[0])))
    .toSorted((a, b) => (a.date?.[order] ?? '').localeCompare(b.date?.[order] ?? ''));
  const opening = byDate.find(({ kind }) => kind === 'opening');
  const closing = byDate.findLast(({ kind }) => kind === 'closing');
  return {
    opening: amounts.toMoney(opening?.amount ?? null),
    closing: amounts.toMoney(closing?.amount ?? null),
    closingDate: closing?.date?.[order] ?? null,
  };
}

/** The sign of money going out. Undefined where the amounts have none, and each takes it from the balance. */
function settleSigns(
  groups: readonly Movement[][],
  stated: Balances,
  reading: ReadingContext,
): ChargeSign | undefined {
  const movements = groups.flat().filter(({ unbooked }) => !unbooked);
  const withBalances = groups.filter((group) => group.some(({ balance }) => balance !== null));
  if (
    withBalances.length > 0 &&
    movements.every(({ amount }) => amount >= 0) &&
    leaveSignsToBalance(groups, stated)
  )
    return undefined;

  const checks = withBalances.map((group) => checkRunningBalance(group));
  const [change, sum] = [(stated.closing ?? NaN) - (stated.opening ?? NaN), sumAmounts(movements)];
  const lead =
    sumOf(checks.map(({ sign, agreed }) => sign * agreed)) ||
    (Math.abs(change) === Math.abs(sum) ? change * sum : 0);
  return chooseChargeSign(movements, lead, reading);
}

/** Does so only if the balance goes both up and down, and shows the sign of most rows. */
function leaveSignsToBalance(groups: readonly Movement[][], { opening }: Balances): boolean {
  const movements = groups.flat();
  for (const movement of movements) movement.unknownMark = '';
  const worths = groups.flatMap((group) => [...checkRunningBalance(group, opening).verdicts.values()]);
  const doesShow =
    worths.some((worth) => worth < 0) &&
    worths.some((worth) => worth > 0) &&
    worths.length >= movements.length / 2;
  if (!doesShow) for (const movement of movements) movement.unknownMark = undefined;
  return doesShow;
}

/** A total may be that of all rows, or of those in one direction. */
function checkTotals(
  parts: readonly Statement[],
  totalRows: readonly GridRow[],
  { layout, amounts }: { layout: Layout; amounts: AmountReader },
  reading: ReadingContext,
): Proof {
  const [statement, another] = parts;
  const totals = totalRows.flatMap((row) => amounts.toMoney(parseAmount(layout.moneyText(row))) ?? []);
  const [total, anotherTotal] = totals;
  if (!statement || another || total === undefined) return 'none';
  const sumOfThose = (sign: number): Money =>
    Math.abs(sumAmounts(statement.rows.filter(({ amount }) => amount * sign >= 0)));
  const sums = [0, 1, -1].map(sumOfThose);
  if (totals.some((one) => sums.includes(Math.abs(one)))) return 'addsUp';
  // Several totals may each be that of a page or a week.
  if (anotherTotal !== undefined) return 'none';
  reading.reportMismatch(
    msg('file.totalDiffers', {
      total: { amount: total, currency: statement.currency ?? reading.options.currency ?? '' },
    }),
  );
  return 'fails';
}
