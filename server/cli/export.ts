import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import type { ExportFormat } from '../contract/exports.js';
import { withBook } from './with-book.js';

const FORMAT_NAMES: readonly ExportFormat[] = ['json', 'csv', 'journal'];

export function defineExport(program: Command): void {
  program
    .command('export')
    .description('Write the book to standard output.')
    .option(
      '--format <name>',
      'json restores, csv is for spreadsheets, journal for hledger and Ledger',
      readFormat,
      'json',
    )
    .addHelpText('after', '\nExample:\n  cash export --format journal | hledger -f - balance')
    .action(({ format }: { format: ExportFormat }) =>
      withBook(async ({ database }) => {
        const { FORMATS } = await import('../features/exports/index.js');
        await database.readInBackground((db) =>
          pipeline(FORMATS[format].write(db, {}), process.stdout, { end: false }),
        );
      }),
    );
}

function readFormat(name: string): ExportFormat {
  const format = FORMAT_NAMES.find((known) => known === name);
  if (!format) throw new Error(`The format must be json, csv or journal, not "${name}".`);
  return format;
}
