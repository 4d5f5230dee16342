import type { Job } from '../routing/job.js';

export const scheduleJobs: readonly Job[] = [];
