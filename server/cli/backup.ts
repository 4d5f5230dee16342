import { join } from 'node:path';
import type { Command } from 'commander';
import { withBook } from './with-book.js';

export function defineBackup(program: Command): void {
  program
    .command('backup')
    .description('Make a backup, read it back, and print the path of its file.')
    .addHelpText('after', '\nExample:\n  cp "$(cash backup)" /media/usb/')
    .action(() =>
      withBook(async (context) => {
        const { BackupFolder, makeBackup } = await import('../features/backups/index.js');
        const { name } = await makeBackup(context, 'manual');
        console.log(join(new BackupFolder(context.dataDir).path, name));
      }),
    );
}
