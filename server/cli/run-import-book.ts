import { APP_NAMES } from '../contract/app-names.js';
import { isCurrency, minorDigits, type Money, toDecimal } from '../contract/money.js';
import type { MoveInSummary } from '../contract/moving-in.js';
import type { DateOrder } from '../contract/statement-terms.js';
import { plural } from '../contract/text.js';
import { readBalances } from '../database/read-ledger.js';
import {
  prepareMove,
  readMoveContext,
  refuseUnlessEmptyBook,
  writeMove,
} from '../features/moving-in/index.js';
import { BOOK_FILE_LIMIT } from '../formats/file-limit.js';
import { quote } from '../formats/statements/reading.js';
import { withTightHeap } from '../formats/with-tight-heap.js';
import { loadFile } from './load-file.js';
import { withBook } from './with-book.js';

export interface ImportBookFlags {
  readonly currency?: string;
  readonly dateOrder?: DateOrder;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export async function runImportBook(
  path: string,
  { currency, dateOrder, dryRun, json }: ImportBookFlags,
): Promise<void> {
  const assumedCurrency = currency?.toUpperCase();
  if (assumedCurrency !== undefined && !isCurrency(assumedCurrency))
    throw new Error(`"${assumedCurrency}" is not an ISO 4217 currency code, such as EUR.`);
  const bytes = await loadFile(path, BOOK_FILE_LIMIT);

  const summary = await withBook(({ database }) =>
    withTightHeap(Infinity, async () => {
      refuseUnlessEmptyBook(await database.read(readBalances));
      const move = await prepareMove({
        bytes,
        ...(await readMoveContext(database, { assumedCurrency, dateOrder })),
      });
      const onProgress = process.stderr.isTTY
        ? (done: number) => showProgress(done / move.plan.transactions.length)
        : undefined;
      if (!dryRun) await database.write({}, (write) => writeMove(write, move.plan, { onProgress }));
      if (onProgress) process.stderr.write('\r\x1b[K');
      return move.summary;
    }),
  );
  console.log(json ? JSON.stringify({ ...summary, saved: !dryRun }) : describe(summary, dryRun).join('\n'));
}

function showProgress(share: number): void {
  process.stderr.write(`\r[${'#'.repeat(Math.round(share * 30)).padEnd(30)}] ${Math.round(share * 100)} %`);
}

function describe(summary: MoveInSummary, dryRun = false): string[] {
  const { app, accounts, pots, transactionCount, scheduleCount, goalCount, ruleCount, notes, leftOut } =
    summary;
  const counts = {
    account: accounts.length,
    pot: pots.length,
    transaction: transactionCount,
    schedule: scheduleCount,
    goal: goalCount,
    rule: ruleCount,
  };
  const brought = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : []));
  const section = (heading: string, items: readonly { text: string }[]): string[] =>
    items.length > 0 ? ['', heading, ...items.map(({ text }) => `- ${text}`)] : [];
  return [
    ...table([
      ['Account', APP_NAMES[app], 'cash', ''],
      ...accounts.map((account) => rowOf(account, account.kind)),
      ...(pots.length > 0 ? [[], ['Pot', APP_NAMES[app], 'cash', '']] : []),
      ...pots.map((pot) => rowOf(pot, '')),
    ]),
    ...section('Good to know:', notes),
    ...(summary.dateOrder ? [`- The date order is ${summary.dateOrder}; --date-order sets another.`] : []),
    ...section('Left out:', leftOut),
    '',
    `${dryRun ? 'Would move' : 'Moved'} in ${brought.join(', ')}.${dryRun ? ' Nothing was saved.' : ''}`,
  ];
}

function rowOf(
  { name, oldName, currency, oldBalance, balance, archived }: MoveInSummary['pots' | 'accounts'][number],
  kind: string,
): string[] {
  const money = (amount: Money): string => `${toDecimal(amount, minorDigits(currency))} ${currency}`;
  const remarks = [kind, archived && 'archived', name !== oldName && `was ${quote(oldName)}`].filter(Boolean);
  return [name, oldBalance === null ? '-' : money(oldBalance), money(balance), remarks.join(', ')];
}

/** The two columns of amounts are set flush right. */
function table(rows: readonly string[][]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = [0, 1, 2].map(widthOf);
  return rows.map((row) =>
    row
      .map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
