import type { Job } from '../../routing/job.js';
import { makeDailyBackup } from './make-backup.js';

export const backupJobs: readonly Job[] = [{ name: 'daily backup', everyMs: 600_000, run: makeDailyBackup }];
