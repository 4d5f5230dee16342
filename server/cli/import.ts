import type { Command } from 'commander';
import type { ImportFlags } from './run-import.js';
import { addMappingFlags } from './statement-input.js';

export function defineImport(program: Command): void {
  const command = program
    .command('import')
    .description('Import a bank statement. Rows that the book has already are matched or skipped.')
    .argument('<file>', 'a CSV, TSV, XLSX, OFX, QFX, QIF, CAMT or MT940 file')
    .requiredOption(
      '--account <name>',
      'the account to import into; once for each, in order, if the file has several',
      (name: string, names: string[] | undefined) => [...(names ?? []), name],
    )
    .option('--statement <number>', 'import only this one of the accounts in the file, counted from 1')
    .option('--json', 'print JSON, with amounts in minor units')
    .option('--dry-run', 'say what would happen, and save nothing')
    .option('--skip-unreadable', 'import the other rows of a file with rows that cannot be read')
    .option(
      '--set-opening',
      "give an account without an opening balance the one that leads to the bank's balance",
    )
    .option('--skip-deleted', 'leave out the rows that were imported before and then deleted')
    .option('--afresh', 'leave aside the mapping that is remembered for the account');
  addMappingFlags(command)
    .addHelpText('after', '\nExample:\n  cash import march.csv --account Checking')
    .action(async (path: string, flags: ImportFlags) => {
      const { runImport } = await import('./run-import.js');
      await runImport(path, flags);
    });
}
