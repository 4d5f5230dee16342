import type { RecordTable } from '../table.js';

export const SCHEDULE_TABLES: readonly RecordTable[] = [];
