import { type Command, Option } from 'commander';
import { DATE_ORDERS } from '../contract/statement-terms.js';
import type { ImportBookFlags } from './run-import-book.js';

export function defineImportBook(program: Command): void {
  program
    .command('import-book')
    .description('Move in from another app. The book must be empty.')
    .argument('<file>', 'an export of YNAB, Actual, Firefly III, GnuCash, Quicken, Mint or Monarch')
    .option('--currency <code>', 'the currency, for a file that names none')
    .addOption(new Option('--date-order <order>', 'the order of day, month and year').choices(DATE_ORDERS))
    .option('--dry-run', 'say what would happen, and save nothing')
    .option('--json', 'print JSON, with amounts in minor units')
    .addHelpText('after', '\nExample:\n  cash import-book "My Budget.zip" --currency EUR --dry-run')
    .action(async (path: string, flags: ImportBookFlags) => {
      const { runImportBook } = await import('./run-import-book.js');
      await runImportBook(path, flags);
    });
}
