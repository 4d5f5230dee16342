import type { Command } from 'commander';
import type { Context } from '../routing/route.js';
import { withBook } from './with-book.js';

export function defineVerify(program: Command): void {
  program
    .command('verify')
    .description('Work out every balance again from the postings, and name each account that differs.')
    .option('--repair', 'make a backup, and rebuild all that follows from the postings')
    .addHelpText('after', '\nExample:\n  cash verify --repair')
    .action(({ repair = false }: { repair?: boolean }) => withBook((context) => verify(context, repair)));
}

async function verify(context: Context, mayRepair: boolean): Promise<void> {
  const { findFaults } = await import('../features/verify/index.js');
  let faults = await findFaults(context.database);
  if (faults.length > 0 && mayRepair) {
    const found = faults;
    await repairOrExplain(context, found);
    faults = await findFaults(context.database);
    for (const fault of found) if (!faults.includes(fault)) console.log(`Mended: ${fault}`);
  }
  if (faults.length === 0) {
    console.log('The book is sound: every balance agrees with its postings.');
    return;
  }
  for (const fault of faults) console.error(fault);
  throw new Error(
    mayRepair
      ? 'A repair cannot mend this, since it trusts the postings; restore a backup.'
      : 'The book is damaged; "cash verify --repair" rebuilds all that follows from the postings.',
  );
}

async function repairOrExplain(context: Context, faults: readonly string[]): Promise<void> {
  const { repair } = await import('../features/backups/index.js');
  const { Refusal } = await import('../contract/refusal.js');
  try {
    console.log(`The book as it was is in the backup ${(await repair(context)).name}.`);
  } catch (error) {
    if (error instanceof Refusal && error.code === 'unavailable') throw error;
    for (const fault of faults) console.error(fault);
    throw new Error(
      'The transactions themselves are too damaged for a repair, so nothing was changed; restore a backup.',
      { cause: error },
    );
  }
}
