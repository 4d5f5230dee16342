import type { Job } from '../../routing/job.js';
import { recordDue } from './record-due.js';

export const scheduleJobs: readonly Job[] = [
  { name: 'schedules', everyMs: 60_000, run: ({ database }, signal) => recordDue(database, { signal }) },
];
