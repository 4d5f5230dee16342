import { type Command, Option } from 'commander';
import type { DuplicateFlags } from './run-duplicates.js';

export function defineDuplicates(program: Command): void {
  program
    .command('duplicates')
    .description('List the pairs that may be one payment, or answer for one of them.')
    .argument('[id]', 'a transaction to answer for')
    .argument('[other-id]', 'the other one; needed only to merge two that are not listed')
    .addOption(new Option('--merge', 'they are one payment').conflicts('keepBoth'))
    .option('--keep-both', 'they are two payments')
    .option('--json', 'print the list as JSON, with amounts in minor units')
    .addHelpText('after', '\nExample:\n  cash duplicates 412 --merge')
    .action(async (id: string | undefined, otherId: string | undefined, flags: DuplicateFlags) => {
      const { runDuplicates } = await import('./run-duplicates.js');
      await runDuplicates(
        [id, otherId].flatMap((given) => given ?? []),
        flags,
      );
    });
}
