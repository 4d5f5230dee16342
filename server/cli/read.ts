import type { Command } from 'commander';
import { isCurrency, minorDigits, sumAmounts, toDecimal } from '../contract/money.js';
import type { Statement } from '../contract/statements.js';
import { plural } from '../contract/text.js';
import {
  addMappingFlags,
  allWarnings,
  loadStatementBytes,
  type MappingFlags,
  mappingOf,
  refuseUnknownColumns,
} from './statement-input.js';

interface ReadFlags extends MappingFlags {
  readonly json?: boolean;
  readonly currency?: string;
  readonly card?: boolean;
}

export function defineRead(program: Command): void {
  const command = program
    .command('read')
    .description('Show what cash makes of a bank statement, without touching any book')
    .argument('<file>', 'a CSV, TSV, XLSX, OFX, QFX, QIF, CAMT or MT940 file')
    .option('--json', 'print JSON, with amounts in minor units')
    .option('--currency <code>', 'the currency, for a file that states none (default: two decimals)')
    .option('--card', 'the account is a card, whose charges may be listed as positive');
  addMappingFlags(command)
    .addHelpText('after', '\nExample:\n  cash read march.csv --currency EUR --date-order dmy')
    .action(read);
}

async function read(path: string, flags: ReadFlags): Promise<void> {
  const currency = flags.currency?.toUpperCase();
  if (currency !== undefined && !isCurrency(currency)) {
    throw new Error(`"${currency}" is not an ISO 4217 currency code, such as EUR.`);
  }
  const options = { currency, card: flags.card, mapping: mappingOf(flags) };
  const { readStatementFile } = await import('../formats/statements/read-statement-file.js');
  const file = await readStatementFile(await loadStatementBytes(path), options);
  refuseUnknownColumns(file);

  const warnings = allWarnings(file);
  if (flags.json) {
    console.log(JSON.stringify({ ...file, warnings }));
    return;
  }
  console.log(file.statements.map(describeStatement).join('\n\n'));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

function describeStatement({ account, currency, opening, closing, rows }: Statement): string {
  const digits = minorDigits(currency ?? '');
  const show = (amount: number): string => toDecimal(amount, digits);
  const width = rows.reduce((widest, { amount }) => Math.max(widest, show(amount).length), 0);
  const summary = [
    `${plural(rows.length, 'row')}, total ${show(sumAmounts(rows))}`,
    ...(opening === null ? [] : [`opening balance ${show(opening)}`]),
    ...(closing === null ? [] : [`closing balance ${show(closing)}`]),
  ];
  return [
    `${account ?? 'Statement'}${currency === null ? '' : ` (${currency})`}`,
    ...rows.map(({ date, amount, payee, description }) => {
      const text = description.includes(payee) ? description : `${payee}: ${description}`;
      return `${date}  ${show(amount).padStart(width)}  ${text}`;
    }),
    summary.join(', '),
  ].join('\n');
}
