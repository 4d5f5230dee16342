import type { Table } from '../table.js';

export const USER_TABLES: readonly Table[] = [];
