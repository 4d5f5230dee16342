import { once } from 'node:events';
import type { Command } from 'commander';
import { minorDigits, sumAmounts, toDecimal } from '../contract/money.js';
import type { Statement, StatementFile } from '../contract/statements.js';
import { plural } from '../contract/text.js';
import { chunksOf } from '../database/sql.js';
import { isCurrencyCode } from '../formats/statements/values/currencies.js';
import { withTightHeap } from '../formats/with-tight-heap.js';
import { loadFile } from './load-file.js';
import {
  addMappingFlags,
  allWarnings,
  type MappingFlags,
  mappingOf,
  refuseUnknownColumns,
} from './statement-input.js';

const ROWS_AT_ONCE = 1000;

interface ReadFlags extends MappingFlags {
  readonly json?: boolean;
  readonly currency?: string;
  readonly card?: boolean;
}

export function defineRead(program: Command): void {
  const command = program
    .command('read')
    .description('Show what cash makes of a bank statement, without touching any book')
    .argument('<file>', 'a CSV, Excel, ODS, OFX, QIF, CAMT or MT940 file, or a ZIP of them')
    .option('--json', 'print JSON, with amounts in minor units')
    .option('--currency <code>', 'the currency, for a file that states none (default: two decimals)')
    .option('--card', 'the account is a card, whose charges may be listed as positive');
  addMappingFlags(command)
    .addHelpText('after', '\nExample:\n  cash read march.csv --currency EUR --date-order dmy')
    .action(read);
}

async function read(path: string, flags: ReadFlags): Promise<void> {
  const currency = flags.currency?.toUpperCase();
  if (currency !== undefined && !isCurrencyCode(currency)) {
    throw new Error(`"${currency}" is not an ISO 4217 currency code, such as EUR.`);
  }
  const options = { currency, card: flags.card, mapping: mappingOf(flags) };
  const { readStatementFile } = await import('../formats/statements/read-statement-file.js');
  const bytes = await loadFile(path);
  const file = await withTightHeap(bytes.length, () => readStatementFile(bytes, options));
  refuseUnknownColumns(file);

  const warnings = allWarnings(file);
  await withTightHeap(bytes.length, () => print(flags.json ? asJson({ ...file, warnings }) : asText(file)));
  if (!flags.json) for (const warning of warnings) console.error(`Warning: ${warning}`);
}

/** Piece by piece, since the whole text of a large file would double the memory. */
async function print(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

function* asJson({ statements, ...rest }: StatementFile): Generator<string> {
  yield `${JSON.stringify(rest).slice(0, -1)},"statements":[`;
  for (const [index, { rows, ...statement }] of statements.entries()) {
    yield `${index > 0 ? ',' : ''}${JSON.stringify(statement).slice(0, -1)},"rows":[`;
    for (const [at, chunk] of [...chunksOf(rows, ROWS_AT_ONCE)].entries())
      yield `${at > 0 ? ',' : ''}${JSON.stringify(chunk).slice(1, -1)}`;
    yield ']}';
  }
  yield ']}\n';
}

function* asText({ statements }: StatementFile): Generator<string> {
  for (const [index, statement] of statements.entries()) {
    if (index > 0) yield '\n';
    yield* describeStatement(statement);
  }
}

function* describeStatement({ account, currency, opening, closing, rows }: Statement): Generator<string> {
  const digits = minorDigits(currency ?? '');
  const show = (amount: number): string => toDecimal(amount, digits);
  const width = rows.reduce((widest, { amount }) => Math.max(widest, show(amount).length), 0);
  const summary = [
    `${plural(rows.length, 'row')}, total ${show(sumAmounts(rows))}`,
    ...(opening === null ? [] : [`opening balance ${show(opening)}`]),
    ...(closing === null ? [] : [`closing balance ${show(closing)}`]),
  ];
  yield `${account ?? 'Statement'}${currency === null ? '' : ` (${currency})`}\n`;
  for (const chunk of chunksOf(rows, ROWS_AT_ONCE)) {
    const lines = chunk.map(({ date, amount, payee, description }) => {
      const text = description.includes(payee) ? description : `${payee}: ${description}`;
      return `${date}  ${show(amount).padStart(width)}  ${text}\n`;
    });
    yield lines.join('');
  }
  yield `${summary.join(', ')}\n`;
}
