import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import type { ExportFormat } from '../contract/exports.js';
import { withBook } from './with-book.js';

const FORMAT_NAMES: readonly ExportFormat[] = ['json', 'csv', 'journal'];

export function defineExport(program: Command): void {
  program
    .command('export')
    .description('Write the book to standard output.')
    .addOption(
      new Option('--format <name>', 'json restores, csv is for spreadsheets, journal for hledger and Ledger')
        .choices(FORMAT_NAMES)
        .default('json'),
    )
    .addHelpText('after', '\nExample:\n  cash export --format journal | hledger -f - balance')
    .action(({ format }: { format: ExportFormat }) =>
      withBook(async ({ database }) => {
        const { FORMATS } = await import('../exports/formats.js');
        await database.scan((session) =>
          pipeline(FORMATS[format].write(session, {}), process.stdout, { end: false }),
        );
      }),
    );
}
