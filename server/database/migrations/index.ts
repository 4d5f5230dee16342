import { createLedger } from './001-ledger.js';
import { createGoals } from './002-goals.js';
import { createSchedules } from './003-schedules.js';
import { createImports } from './004-imports.js';
import { createUsers } from './005-users.js';
import type { Schema } from './schema.js';

export interface Migration {
  readonly name: string;
  readonly up: (schema: Schema) => Promise<void>;
}

/** A released migration never changes, and spells out its columns so that later models cannot change it. */
export const MIGRATIONS: readonly Migration[] = [
  { name: '001-ledger', up: createLedger },
  { name: '002-goals', up: createGoals },
  { name: '003-schedules', up: createSchedules },
  { name: '004-imports', up: createImports },
  { name: '005-users', up: createUsers },
];
