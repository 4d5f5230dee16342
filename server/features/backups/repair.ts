import type { Backup } from '../../contract/backups.js';
import type { Context } from '../../routing/route.js';
import { rebuildFromPostings } from '../verify/index.js';
import { makeBackup } from './make-backup.js';

/** Rebuilds all that follows from the postings, and returns the backup that it made first. */
export async function repair(context: Context): Promise<Backup> {
  const { result } = await context.database.write({ automatic: true }, async (write) => {
    const backup = await makeBackup(context, 'before-repair');
    await rebuildFromPostings(write);
    return backup;
  });
  return result;
}
