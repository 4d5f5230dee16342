import type { Database } from '../database/database.js';
import type { Context } from '../routing/route.js';
import { type BookSettings, readBookSettings } from './settings.js';

/** Opens the book for one command. A book from an older release is backed up and then upgraded. */
export async function withBook<Result>(
  work: (context: Context) => Promise<Result>,
  { dataDir, location }: BookSettings = readBookSettings(),
): Promise<Result> {
  async function beforeMigrating(database: Database): Promise<void> {
    const { makeBackup } = await import('../features/backups/index.js');
    await makeBackup({ database, dataDir }, 'before-upgrade');
  }

  const { openDatabase } = await import('../database/open.js');
  const database = await openDatabase(location, { beforeMigrating });
  try {
    return await work({
      database,
      dataDir,
      remoteOptions: { allowsLocal: process.env['CASH_ALLOW_LOCAL_LINKS'] === '1' },
      secretKey: process.env['CASH_SECRET_KEY'],
      enableBankingUrl: process.env['CASH_ENABLE_BANKING_URL'],
    });
  } finally {
    await database.close();
  }
}
