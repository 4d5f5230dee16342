import { msg } from '../../contract/message.js';
import type { PayeeRenaming } from '../../contract/payees.js';
import { newRuleSchema } from '../../contract/rules.js';
import { OccurrenceModel } from '../../database/models/occurrence.js';
import { PayeeAliasModel } from '../../database/models/payee-alias.js';
import { PayeePotModel } from '../../database/models/payee-pot.js';
import { RuleModel } from '../../database/models/rule.js';
import { ScheduleModel } from '../../database/models/schedule.js';
import { readEntries } from '../../database/read-entries.js';
import { chunksOf, listOf, sql } from '../../database/sql.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { addRule } from '../rules/index.js';
import { readTimetables } from '../schedules/index.js';
import { amendEntry } from '../transactions/index.js';

const ENTRIES_AT_ONCE = 1000;

/** Renames or merges payees wherever they are named, and returns how many entries have changed. */
export async function renamePayees(
  write: UnitOfWork,
  { names, name, inImports }: PayeeRenaming,
): Promise<number> {
  const newKey = payeeKeyOf(name);
  const keys = [...new Set([newKey, ...names.map(payeeKeyOf)])];
  const renamed = <Named extends { readonly payee: string | null }>(named: Named): Named =>
    named.payee !== null && keys.includes(payeeKeyOf(named.payee)) ? { ...named, payee: name } : named;

  const oldNames = names.filter((old) => payeeKeyOf(old) !== newKey);
  if (inImports) await addRenamingRules(write, oldNames, name);
  const count = await renameEntries(write, keys, name);
  for (const rule of await write.findAll(RuleModel))
    if (renamed(rule) !== rule) await write.save(RuleModel, renamed(rule));
  for (const { schedule, rows } of await readTimetables(write)) {
    const transaction = renamed(schedule.transaction);
    if (transaction.payee !== schedule.transaction.payee)
      await write.save(ScheduleModel, { ...schedule, transaction, version: schedule.version + 1 });
    for (const row of rows.values())
      if (row.transaction)
        await write.save(OccurrenceModel, { ...row, transaction: renamed(row.transaction) });
  }
  for (const alias of await write.findAll(PayeeAliasModel, { where: { payeeKey: keys } }))
    await write.save(PayeeAliasModel, { ...alias, payeeKey: newKey });
  await mergeDefaultPots(write, keys, newKey);

  write.describe(
    names.length === 1
      ? msg('history.renamed', { from: names[0] ?? '', to: name })
      : msg('history.payeesMerged', { count: names.length, name }),
  );
  return count;
}

async function renameEntries(write: UnitOfWork, keys: readonly string[], payee: string): Promise<number> {
  const rows = await write.select<{ entryId: number }>(
    sql`SELECT DISTINCT entryId FROM transactions WHERE payeeKey IN ${listOf(keys)}`,
  );
  let count = 0;
  for (const chunk of chunksOf(
    rows.map(({ entryId }) => entryId),
    ENTRIES_AT_ONCE,
  )) {
    for (const entry of await readEntries(write, chunk))
      if (amendEntry(write, entry, { ...entry, payee }) !== entry) count += 1;
  }
  return count;
}

/** Only for a name that a bank's text holds, and that no rule gives or looks for already. */
async function addRenamingRules(
  write: UnitOfWork,
  oldNames: readonly string[],
  payee: string,
): Promise<void> {
  const known = new Set(
    (await write.findAll(RuleModel)).flatMap((rule) =>
      rule.payee === null ? [] : [rule.text, rule.payee].map(payeeKeyOf),
    ),
  );
  for (const text of oldNames.filter((old) => !known.has(payeeKeyOf(old)))) {
    const imported = await write.select(sql`
      SELECT 1 FROM transactions t JOIN bank_movements m ON m.entryId = t.entryId
      WHERE t.payeeKey = ${payeeKeyOf(text)} AND INSTR(m.bankText, ${text}) > 0 LIMIT 1`);
    if (imported.length > 0) await addRule(write, newRuleSchema.parse({ text, payee }));
  }
}

/** The default pot of the payee that stays wins, or else that of the first one that has any. */
async function mergeDefaultPots(write: UnitOfWork, keys: string[], newKey: string): Promise<void> {
  const pots = await write.findAll(PayeePotModel, { where: { payeeKey: keys } });
  const [kept, ...others] = pots.sort((a, b) => keys.indexOf(a.payeeKey) - keys.indexOf(b.payeeKey));
  for (const { id } of others) await write.remove(PayeePotModel, id);
  if (kept) await write.save(PayeePotModel, { ...kept, payeeKey: newKey });
}
