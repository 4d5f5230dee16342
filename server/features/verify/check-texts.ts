import type { DbTransaction } from '../../database/db-transaction.js';
import type { EntryRow } from '../../database/models/entry.js';
import { LabelModel } from '../../database/models/label.js';
import type { TransactionRow } from '../../database/models/transaction.js';
import { listOf, type Sql, sql } from '../../database/sql.js';
import { findingColumnsOf, payeeKeyOf } from '../../database/write/entry-rows.js';
import { MAX_FAULTS } from './check.js';

const ENTRIES_PER_QUERY = 5000;

type TextRow = Pick<EntryRow, 'description' | 'payee'> &
  Pick<TransactionRow, 'id' | 'entryId' | 'note' | 'payeeKey' | 'tags' | 'searchText'> & {
    readonly hasOtherDate: number;
  };

/** Checks the derived columns by which the log is filtered. */
export async function checkTexts(db: DbTransaction): Promise<string[]> {
  const faults: string[] = [];
  for await (const among of pagesOfEntries(db)) {
    const rows = await db.select<TextRow>(sql`
      SELECT t.id, t.entryId, t.note, t.payeeKey, t.tags, t.searchText, e.description, e.payee,
             t.date <> e.date AS hasOtherDate
      FROM transactions t JOIN entries e ON e.id = t.entryId
      WHERE t.entryId ${among} AND NOT (${isPlainlySound(db, among)})`);
    const bankTexts = await readBankTexts(db, rows);
    for (const row of rows.filter((candidate) => !isSound(candidate, bankTexts.get(candidate.entryId))))
      faults.push(`Transaction ${row.id} is filed under another date or text than it has.`);
    if (faults.length >= MAX_FAULTS) break;
  }
  return faults.slice(0, MAX_FAULTS);
}

/** Checks the counts of payees and tags. It relies on the `tags` column, which `checkTexts` checks. */
export async function checkLabels(db: DbTransaction): Promise<string[]> {
  const differences = new Map<string, number>();
  const add = (label: string, count: number): unknown =>
    differences.set(label, (differences.get(label) ?? 0) + count);

  for (const { kind, label, entryCount } of await db.selectRows(LabelModel))
    add(`${kind} ${label}`, -entryCount);
  const payees = await db.select<{ payee: string; count: number }>(
    sql`SELECT payee, COUNT(*) AS count FROM entries WHERE payee IS NOT NULL GROUP BY payee`,
  );
  for (const { payee, count } of payees) add(`payee ${payeeKeyOf(payee)}`, count);
  const tagged = sql`FROM transactions t JOIN entries e ON e.id = t.entryId WHERE t.tags <> ''`;
  const ofSingles = await db.select<{ tags: string; count: number }>(
    sql`SELECT t.tags, COUNT(*) AS count ${tagged} AND e.kind = 'single' GROUP BY t.tags`,
  );
  for (const { tags, count } of ofSingles) for (const tag of tags.trim().split(' ')) add(`tag ${tag}`, count);
  for await (const among of pagesOfEntries(db)) {
    const rows = await db.select<Pick<TransactionRow, 'entryId' | 'tags'>>(
      sql`SELECT t.entryId, t.tags ${tagged} AND e.kind <> 'single' AND e.id ${among}`,
    );
    // An entry counts once, however many of its parts have the tag.
    const uses = rows.flatMap(({ entryId, tags }) =>
      tags
        .trim()
        .split(' ')
        .map((tag) => `${entryId} ${tag}`),
    );
    for (const use of new Set(uses)) add(use.replace(/^\d+/, 'tag'), 1);
  }
  const miscounted = [...differences].filter(([, difference]) => difference !== 0).slice(0, MAX_FAULTS);
  return miscounted.map(([label]) => `The transactions with the ${label} are miscounted.`);
}

function isSound(row: TextRow, bankTexts: readonly string[] = []): boolean {
  const { payeeKey, tags, searchText } = findingColumnsOf(row, row, bankTexts);
  return !row.hasOtherDate && row.payeeKey === payeeKey && row.tags === tags && row.searchText === searchText;
}

/**
 * Matches the rows that SQL alone can prove sound, since reading every row would take most of the
 * time of `cash verify`. Neither database can fold text as cash does, but for ASCII without a tag,
 * folding is just lower case.
 */
function isPlainlySound({ dialect }: DbTransaction, among: Sql): Sql {
  const isAscii =
    dialect.name === 'sqlite' ? sql`t.searchText NOT GLOB '*[^ -~]*'` : sql`t.searchText NOT REGEXP '[^ -~]'`;
  return sql`
    t.date = e.date AND t.note = '' AND t.tags = '' AND t.payeeKey = LOWER(TRIM(COALESCE(e.payee, '')))
    AND t.searchText = LOWER(TRIM(CONCAT_WS(' ', e.payee, NULLIF(e.description, e.payee))))
    AND ${isAscii} AND INSTR(t.searchText, '#') = 0 AND INSTR(t.searchText, '  ') = 0
    AND e.id NOT IN (
      SELECT m.entryId FROM bank_movements m JOIN entries o ON o.id = m.entryId
      WHERE m.entryId ${among} AND m.bankText IS NOT NULL AND m.bankText <> o.description)`;
}

async function readBankTexts(db: DbTransaction, rows: readonly TextRow[]): Promise<Map<number, string[]>> {
  const bankTexts = new Map<number, string[]>();
  if (rows.length === 0) return bankTexts;
  const movements = await db.select<{ entryId: number; bankText: string }>(sql`
    SELECT entryId, bankText FROM bank_movements
    WHERE entryId IN ${listOf(rows.map(({ entryId }) => entryId))} AND bankText IS NOT NULL
    ORDER BY entryId, realAccountId`);
  for (const { entryId, bankText } of movements)
    bankTexts.set(entryId, [...(bankTexts.get(entryId) ?? []), bankText]);
  return bankTexts;
}

/** Cuts the log into pages, each given as a condition on an entry's id. */
async function* pagesOfEntries(db: DbTransaction): AsyncGenerator<Sql> {
  for (let after = 0; ;) {
    const [last] = await db.select<{ id: number }>(
      sql`SELECT id FROM entries WHERE id > ${after} ORDER BY id LIMIT 1 OFFSET ${ENTRIES_PER_QUERY}`,
    );
    yield last ? sql`BETWEEN ${after + 1} AND ${last.id}` : sql`> ${after}`;
    if (!last) return;
    after = last.id;
  }
}
