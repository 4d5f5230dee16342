import type { Payee, Tag } from '../../../contract/log.js';
import { foldText } from '../../../contract/text.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { LabelModel, type LabelRow } from '../../../database/models/label.js';
import { PayeePotModel } from '../../../database/models/payee-pot.js';
import { readEntries } from '../../../database/read-entries.js';
import { sql } from '../../../database/sql.js';
import { presentEntry } from '../present.js';

export async function suggestPayees(db: DbTransaction, typed: string, limit: number): Promise<Payee[]> {
  const found = await findLabels(db, 'payee', foldText(typed), limit);
  const lastIds: number[] = [];
  for (const { label } of found) {
    const [last] = await db.select<{ entryId: number }>(
      sql`SELECT entryId FROM transactions WHERE payeeKey = ${label} ORDER BY date DESC, id DESC LIMIT 1`,
    );
    lastIds.push(last?.entryId ?? 0);
  }
  const entries = await readEntries(db, lastIds);
  const pots = await db.findAll(PayeePotModel, { where: { payeeKey: found.map(({ label }) => label) } });
  return entries.map((entry, index) => ({
    name: entry.payee ?? '',
    count: found[index]?.entryCount ?? 0,
    last: presentEntry(entry),
    accountId: pots.find(({ payeeKey }) => payeeKey === found[index]?.label)?.accountId ?? null,
  }));
}

export async function suggestTags(db: DbTransaction, typed: string, limit: number): Promise<Tag[]> {
  const found = await findLabels(db, 'tag', typed.replace(/^#/, '').toLowerCase().normalize('NFC'), limit);
  return found.map(({ label, entryCount }) => ({ name: label, count: entryCount }));
}

/** The very text first, then those that start with it, then the most used. */
function findLabels(
  db: DbTransaction,
  kind: LabelRow['kind'],
  text: string,
  limit: number,
): Promise<LabelRow[]> {
  return db.selectRows(
    LabelModel,
    sql`WHERE kind = ${kind} AND entryCount > 0 AND INSTR(label, ${text}) > 0
        ORDER BY label = ${text} DESC, INSTR(label, ${text}) = 1 DESC, entryCount DESC, label LIMIT ${limit}`,
  );
}
