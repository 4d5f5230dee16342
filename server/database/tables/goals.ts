import type { RecordTable } from '../table.js';

export const GOAL_TABLES: readonly RecordTable[] = [];
