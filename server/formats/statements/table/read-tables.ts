import type { Statement, StatementMapping, StatementTable } from '../../../contract/statements.js';
import { truncate } from '../../../contract/text.js';
import type { ReadingContext } from '../reading.js';
import type { DateParser } from '../values/dates.js';
import { type GridRow, highest } from './grid.js';
import { type FileTable, locateTable } from './locate-table.js';
import { readTable, type TableReading } from './read-table.js';
import { splitTables } from './split-tables.js';

const SAMPLE_ROWS = 8;
const MAX_SAMPLE_CELL_LENGTH = 200;

/** The cells of a CSV file, a sheet or a web page. */
export interface Grid {
  readonly rows: readonly GridRow[];
  /** The part of the mapping that led to these rows. */
  readonly source: StatementMapping;
  readonly dates: DateParser;
}

export function readTables(
  { rows, source, dates }: Grid,
  reading: ReadingContext,
): { parts: Statement[]; table: StatementTable } {
  const sections = splitTables(rows, dates).map(({ name, rows: own }) => ({
    name,
    table: locateTable(own, dates),
  }));
  const main = highest(sections, ({ table }) => table.sample.length)?.table ?? locateTable(rows, dates);
  const readSection = (table: FileTable, shared: StatementMapping = {}): TableReading => {
    const isLikeMain = table.headings.join() === main.headings.join();
    // The user's columns and sign were chosen for the main table.
    const own = isLikeMain ? {} : { columns: undefined, headings: undefined, charges: undefined };
    return readTable(table, dates, reading.fork({ ...own, ...shared }));
  };

  const alone = sections.map((section) => ({ ...section, read: readSection(section.table) }));
  const shared = settledByAny(alone.map(({ read }) => read));
  const all = alone.map(({ name, table, read }) => ({
    name,
    table,
    read: read.context.questions.some(({ topic }) => topic in shared) ? readSection(table, shared) : read,
  }));
  for (const { read } of all) reading.adopt(read.context);

  const filled = all.filter(({ read }) => read.parts.some((part) => part.rows.length > 0));
  const parts =
    filled.length > 1
      ? nameAccounts(
          filled.map(({ name, read }) => ({ name, parts: read.parts })),
          reading,
        )
      : ((filled[0] ?? all[0])?.read.parts ?? []);
  const tables = new Set(parts.map(({ account }) => account)).size > 1 ? 'apart' : 'joined';
  const found = all.find(({ table }) => table === main)?.read.mapping;
  return {
    parts,
    table: describeTable(main, {
      ...reading.mapping,
      ...source,
      ...found,
      ...(filled.length > 1 && { tables }),
    }),
  };
}

/** One bank writes all its dates and amounts alike, so what one table shows holds for the others. */
function settledByAny(readings: readonly TableReading[]): StatementMapping {
  const settled = (['dateOrder', 'decimalMark'] as const).flatMap((name) => {
    const sure = readings.find(
      ({ context, parts }) =>
        parts.some(({ rows }) => rows.length > 0) && context.questions.every(({ topic }) => topic !== name),
    );
    return sure ? [[name, sure.mapping[name]]] : [];
  });
  return Object.fromEntries(settled) as StatementMapping;
}

/** Each table or file is an account of its own, unless its balances go on from those of the one before. */
export function nameAccounts(
  groups: readonly { name: string | null; parts: readonly Statement[] }[],
  reading: ReadingContext,
): Statement[] {
  if (reading.mapping.tables === 'joined') return groups.flatMap(({ parts }) => parts);
  const named: Statement[] = [];
  for (const [index, { name, parts }] of groups.entries()) {
    const before = named.at(-1);
    for (const part of parts) {
      const goesOn =
        before &&
        reading.mapping.tables !== 'apart' &&
        ((Boolean(part.opening) && part.opening === before.closing) ||
          (Boolean(part.closing) && part.closing === before.opening));
      named.push({
        ...part,
        account: part.account ?? (goesOn ? before.account : (name ?? String(index + 1))),
      });
    }
  }
  const isOneAccount = new Set(named.map(({ account }) => account)).size === 1;
  return isOneAccount ? groups.flatMap(({ parts }) => parts) : named;
}

function describeTable(table: FileTable, mapping: StatementMapping): StatementTable {
  const headings = [...table.headings];
  const sampleRows = (table.sample.length > 0 ? table.sample : table.body)
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => headings.map((_, at) => truncate(cells[at] ?? '', MAX_SAMPLE_CELL_LENGTH)));
  return { mapping: { ...mapping, headings }, headings, sampleRows };
}
