import type { RecordTable } from '../table.js';

export const IMPORT_TABLES: readonly RecordTable[] = [];
