import { findTags, foldText } from '../contract/text.js';
import type { Session } from '../database/session.js';
import { sql } from '../database/sql.js';
import type { EntryRow, TransactionRow } from '../database/tables/log.js';
import { labels } from '../database/tables/summaries.js';
import { payeeKeyOf } from '../database/write/entry-rows.js';
import { MAX_FAULTS } from './check.js';

const ENTRIES_PER_QUERY = 4000;

type TextRow = Pick<EntryRow, 'description' | 'payee'> &
  Pick<TransactionRow, 'id' | 'entryId' | 'note' | 'payeeKey' | 'tags' | 'searchText'> & {
    readonly hasOtherDate: number;
  };

/** What the log is filtered by, and the lists of payees and tags. Neither database can fold text as cash does. */
export async function checkTexts(session: Session): Promise<string[]> {
  const faults: string[] = [];
  const counts = new LabelCounts();
  for await (const { rows, bankTexts } of readTexts(session)) {
    for (const row of rows) {
      const payeeKey = payeeKeyOf(row.payee);
      const tags = findTags(`${row.description} ${row.note}`);
      const texts = new Set([row.payee, row.description, row.note, ...(bankTexts.get(row.entryId) ?? [])]);
      const isSound =
        !row.hasOtherDate &&
        row.payeeKey === payeeKey &&
        row.tags === (tags.length > 0 ? ` ${tags.join(' ')} ` : '') &&
        row.searchText === foldText([...texts].join(' '));
      if (!isSound && faults.length < MAX_FAULTS)
        faults.push(`Transaction ${row.id} is filed under another date or text than it has.`);
      if (row.payee !== null) counts.count(`payee ${payeeKey}`, row.entryId);
      for (const tag of tags) counts.count(`tag ${tag}`, row.entryId);
    }
  }
  for (const { kind, label, entryCount } of await session.selectFrom(labels))
    counts.subtract(`${kind} ${label}`, entryCount);
  const miscounted = counts.leftOver().slice(0, MAX_FAULTS);
  return [...faults, ...miscounted.map((label) => `The transactions with the ${label} are miscounted.`)];
}

async function* readTexts(
  session: Session,
): AsyncGenerator<{ rows: TextRow[]; bankTexts: Map<number, string[]> }> {
  for (let after = 0; ;) {
    const [page] = await session.select<{ last: number | null }>(sql`
      SELECT MAX(id) AS last FROM (SELECT id FROM entries WHERE id > ${after} ORDER BY id LIMIT ${ENTRIES_PER_QUERY}) page`);
    if (!page?.last) return;
    const among = sql`BETWEEN ${after + 1} AND ${page.last}`;
    const rows = await session.select<TextRow>(sql`
      SELECT t.id, t.entryId, t.note, t.payeeKey, t.tags, t.searchText, e.description, e.payee,
             t.date <> e.date AS hasOtherDate
      FROM transactions t JOIN entries e ON e.id = t.entryId WHERE t.entryId ${among} ORDER BY t.entryId`);
    const bankTexts = new Map<number, string[]>();
    for (const { entryId, bankText } of await session.select<{ entryId: number; bankText: string }>(sql`
      SELECT entryId, bankText FROM bank_movements
      WHERE entryId ${among} AND bankText IS NOT NULL ORDER BY entryId, realAccountId`)) {
      bankTexts.set(entryId, [...(bankTexts.get(entryId) ?? []), bankText]);
    }
    yield { rows, bankTexts };
    after = page.last;
  }
}

class LabelCounts {
  private readonly labels = new Map<string, { count: number; lastEntryId: number }>();

  /** An entry counts once, however many of its parts have the label. */
  count(label: string, entryId: number): void {
    const { count = 0, lastEntryId } = this.labels.get(label) ?? {};
    if (lastEntryId !== entryId) this.labels.set(label, { count: count + 1, lastEntryId: entryId });
  }

  subtract(label: string, stored: number): void {
    this.labels.set(label, { count: (this.labels.get(label)?.count ?? 0) - stored, lastEntryId: 0 });
  }

  leftOver(): string[] {
    return [...this.labels].filter(([, { count }]) => count !== 0).map(([label]) => label);
  }
}
