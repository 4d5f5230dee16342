import { createLedger } from './001-ledger.js';
import { createGoals } from './002-goals.js';
import { createSchedules } from './003-schedules.js';
import { createImports } from './004-imports.js';
import { createUsers } from './005-users.js';
import { addMatching } from './006-matching.js';
import { addCardTerms } from './007-card-terms.js';
import { addScheduleVersions } from './008-schedule-versions.js';
import { extendHistory } from './009-history.js';
import { addBudgeting } from './010-budget.js';
import { addCurrencies } from './011-currencies.js';
import { addMovingIn } from './012-moving-in.js';
import { addBankLinks } from './013-bank-links.js';
import { addAttachments } from './014-attachments.js';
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
  { name: '006-matching', up: addMatching },
  { name: '007-card-terms', up: addCardTerms },
  { name: '008-schedule-versions', up: addScheduleVersions },
  { name: '009-history', up: extendHistory },
  { name: '010-budget', up: addBudgeting },
  { name: '011-currencies', up: addCurrencies },
  { name: '012-moving-in', up: addMovingIn },
  { name: '013-bank-links', up: addBankLinks },
  { name: '014-attachments', up: addAttachments },
];

/** Each migration raises it by one. States in the history carry it. */
export const SCHEMA_VERSION = MIGRATIONS.length;
