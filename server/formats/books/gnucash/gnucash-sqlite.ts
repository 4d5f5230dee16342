import { z } from 'zod';
import { MIN_DATE } from '../../../contract/limits.js';
import { groupBy } from '../../../contract/lists.js';
import { quote } from '../../statements/reading.js';
import { flagOrFalse, intOrZero, textOrEmpty } from '../loose-fields.js';
import type { SqliteFile } from '../sqlite-file.js';
import {
  type GncAccount,
  type GncBook,
  gncDay,
  type GncSchedule,
  type GncSplit,
  type GncTransaction,
  templateSplit,
} from './gnucash-data.js';

const guid = z.string();
const TABLES = {
  commodities: z.object({ guid, mnemonic: z.string() }),
  accounts: z.object({
    guid,
    name: textOrEmpty,
    account_type: z.string(),
    commodity_guid: textOrEmpty,
    parent_guid: textOrEmpty,
    hidden: flagOrFalse,
  }),
  transactions: z.object({ guid, currency_guid: guid, post_date: textOrEmpty, description: textOrEmpty }),
  splits: z.object({
    guid,
    tx_guid: guid,
    account_guid: guid,
    memo: textOrEmpty,
    reconcile_state: textOrEmpty,
    value_num: z.coerce.string(),
    value_denom: z.coerce.string(),
    quantity_num: z.coerce.string(),
    quantity_denom: z.coerce.string(),
  }),
  slots: z.object({
    obj_guid: guid,
    name: z.string(),
    string_val: textOrEmpty,
    guid_val: textOrEmpty,
    gdate_val: textOrEmpty,
    numeric_val_num: z.coerce.string().default('0'),
    numeric_val_denom: z.coerce.string().default('1'),
  }),
  schedxactions: z.object({
    guid,
    name: textOrEmpty,
    enabled: flagOrFalse,
    auto_create: flagOrFalse,
    end_date: textOrEmpty,
    last_occur: textOrEmpty,
    num_occur: intOrZero,
    rem_occur: intOrZero,
    template_act_guid: guid,
  }),
  recurrences: z.object({
    obj_guid: guid,
    recurrence_mult: intOrZero,
    recurrence_period_type: textOrEmpty,
    recurrence_period_start: textOrEmpty,
    recurrence_weekend_adjust: textOrEmpty,
  }),
  books: z.object({ root_template_guid: textOrEmpty }),
  budgets: z.object({ guid }),
};
const WANTED_SLOT = /^(?:date-posted|notes|sched-xaction(?:\/(?:account|\w+-numeric))?)$/;

export function gnuCashFromSqlite(file: SqliteFile): GncBook {
  const codes = new Map(
    [...file.rows('commodities', TABLES.commodities)].map((row) => [row.guid, row.mnemonic]),
  );
  const accounts = [...file.rows('accounts', TABLES.accounts)].map((row): GncAccount => ({
    id: row.guid,
    name: row.name,
    type: row.account_type,
    commodity: codes.get(row.commodity_guid) ?? '',
    parentId: row.parent_guid,
    isHidden: row.hidden,
  }));
  const [{ root_template_guid: templateRoot = '' } = {}] = file.rows('books', TABLES.books);
  const templateIds = new Set(
    accounts.filter(({ parentId }) => parentId !== '' && parentId === templateRoot).map(({ id }) => id),
  );
  const slot = slotReader(file);

  const splits = new Map<string, GncSplit[]>();
  const templateOf = new Map<string, string>();
  for (const row of file.rows('splits', TABLES.splits)) {
    const field = (name: string): string => slot(slot(row.guid, 'sched-xaction'), `sched-xaction/${name}`);
    const isTemplate = templateIds.has(row.account_guid);
    const split = isTemplate
      ? templateSplit(field('account'), field('debit-numeric'), field('credit-numeric'), row.memo)
      : {
          accountId: row.account_guid,
          value: `${row.value_num}/${row.value_denom}`,
          quantity: `${row.quantity_num}/${row.quantity_denom}`,
          memo: row.memo,
          state: row.reconcile_state,
        };
    if (isTemplate) templateOf.set(row.tx_guid, row.account_guid);
    splits.set(row.tx_guid, [...(splits.get(row.tx_guid) ?? []), split]);
  }

  const all = [...file.rows('transactions', TABLES.transactions)].map((row) => ({
    templateId: templateOf.get(row.guid),
    // The date of a template, or of a transaction that was never filled in, means nothing and may be missing.
    date:
      templateOf.has(row.guid) || !splits.has(row.guid)
        ? MIN_DATE
        : gncDay(slot(row.guid, 'date-posted') || row.post_date, quote(row.description)),
    currency: codes.get(row.currency_guid) ?? '',
    description: row.description,
    notes: slot(row.guid, 'notes'),
    splits: splits.get(row.guid) ?? [],
  }));
  const byTemplate = groupBy(all, ({ templateId }) => templateId);
  return {
    accounts: accounts.filter(({ id }) => !templateIds.has(id)),
    transactions: byTemplate.get(undefined) ?? [],
    schedules: schedulesIn(file, byTemplate),
    hasBudgets: [...file.rows('budgets', TABLES.budgets)].length > 0,
  };
}

/** Returns a function that gives an optional field of a record as text, or `''`. */
function slotReader(file: SqliteFile): (id: string, name: string) => string {
  const values = new Map<string, string>();
  for (const row of file.rows('slots', TABLES.slots)) {
    if (!WANTED_SLOT.test(row.name)) continue;
    const fraction = row.name.endsWith('-numeric') ? `${row.numeric_val_num}/${row.numeric_val_denom}` : '';
    values.set(`${row.obj_guid} ${row.name}`, fraction || row.gdate_val || row.guid_val || row.string_val);
  }
  return (id, name) => values.get(`${id} ${name}`) ?? '';
}

function schedulesIn(
  file: SqliteFile,
  templates: ReadonlyMap<string | undefined, readonly GncTransaction[]>,
): GncSchedule[] {
  const recurrences = groupBy(file.rows('recurrences', TABLES.recurrences), (row) => row.obj_guid);
  return [...file.rows('schedxactions', TABLES.schedxactions)].map((row) => ({
    name: row.name,
    isEnabled: row.enabled,
    isAutomatic: row.auto_create,
    last: row.last_occur,
    end: row.end_date,
    timesLeft: row.num_occur > 0 ? row.rem_occur : null,
    recurrences: (recurrences.get(row.guid) ?? []).map((recurrence) => ({
      count: recurrence.recurrence_mult,
      period: recurrence.recurrence_period_type,
      start: recurrence.recurrence_period_start,
      weekend: recurrence.recurrence_weekend_adjust,
    })),
    templates: templates.get(row.template_act_guid) ?? [],
  }));
}
