import type { Command } from 'commander';
import { withBook } from './with-book.js';

export function defineVerify(program: Command): void {
  program
    .command('verify')
    .description('Work out every balance again from the postings, and name each account that differs.')
    .addHelpText('after', '\nExample:\n  cash verify')
    .action(() =>
      withBook(async ({ database }) => {
        const { findFaults } = await import('../verify/find-faults.js');
        const faults = await findFaults(database);
        for (const fault of faults) console.error(fault);
        if (faults.length > 0) process.exitCode = 1;
        else console.log('The book is sound: every balance agrees with its postings.');
      }),
    );
}
