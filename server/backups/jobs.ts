import type { Job } from '../routing/job.js';

export const backupJobs: readonly Job[] = [];
