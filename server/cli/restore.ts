import type { Command } from 'commander';

export function defineRestore(program: Command): void {
  program
    .command('restore')
    .description('Replace the book with a backup or a JSON export. The present book is backed up first.')
    .argument('<file>', 'a path, or the name of a file in the folder of backups')
    .addHelpText('after', '\nExample:\n  cash restore cash-2026-03-15-040000-daily.json.gz')
    .action(async (path: string) => {
      const { runRestore } = await import('./run-restore.js');
      await runRestore(path);
    });
}
