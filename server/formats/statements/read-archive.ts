import { groupBy } from '../../contract/lists.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { Statement, StatementFormat, StatementRow } from '../../contract/statements.js';
import { refuseFormat } from './detect-format.js';
import { type Content, quote, type ReadingContext } from './reading.js';
import { nameAccounts } from './table/read-tables.js';
import { tellingWords } from './table/split-tables.js';

/** An archive may hold the same statement in several formats. Only the one that says most is read. */
const BEST_FIRST: readonly StatementFormat[] = [
  'camt',
  'mt940',
  'ofx',
  'csv',
  'xlsx',
  'xls',
  'ods',
  'qif',
  'html',
];
/** A file with such a name is meant as a statement, so it must not be passed over when it cannot be read. */
const STATEMENT_NAME = /\.(?:csv|tsv|xlsx?|ods|ofx|qfx|qif|sta|mt940)$/i;

/** Reads the statements in a ZIP archive as if they were one file. */
export async function readArchive(
  files: Map<string, Buffer>,
  reading: ReadingContext,
  readFile: (bytes: Uint8Array, reading: ReadingContext) => Promise<Content>,
): Promise<Content> {
  const names = [...files.keys()].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const found: (Content & { name: string; context: ReadingContext })[] = [];
  for (const name of names) {
    const context = reading.fork();
    try {
      const content = await readFile(files.get(name) ?? Buffer.alloc(0), context);
      if (content.parts.length > 0 || STATEMENT_NAME.test(name)) found.push({ ...content, name, context });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isOtherFile = error.reason.key === 'file.otherFormat' || error.reason.key === 'file.empty';
      if (!isOtherFile)
        throw new Refusal(error.code, msg('file.inArchive', { name: quote(name), reason: error.reason }));
    }
    files.delete(name);
  }

  const format = BEST_FIRST.find((known) => found.some((file) => file.format === known));
  if (!format) throw refuseFormat('zip');
  const taken = found.filter((file) => file.format === format);
  for (const name of names)
    if (!taken.some((file) => file.name === name))
      reading.warn(msg('file.skippedInArchive', { name: quote(name) }));
  for (const { name, context } of taken)
    reading.adopt(context, (reason) => msg('file.inArchive', { name: quote(name), reason }));

  // Files whose names differ only in their dates or numbers are of one account.
  const accountOf = (name: string): string => tellingWords(name.replace(/\.\w+$/, '')).join(' ');
  const parts = nameAccounts(
    taken.map(({ name, parts: own }) => ({ name: accountOf(name), parts: own })),
    reading,
  );
  return { format, parts: withoutOverlaps(parts), table: taken[0]?.table };
}

/** Where the periods of two files overlap, a row that both have counts once. */
function withoutOverlaps(parts: readonly Statement[]): Statement[] {
  const seen = new Map<string, number>();
  return parts.map((part) => {
    const keyOf = ({ date, amount, description, payee, bankId }: StatementRow): string =>
      JSON.stringify([part.account, part.currency, date, amount, description, payee, bankId]);
    const repeats = new Set<StatementRow>();
    for (const [key, alike] of groupBy(part.rows, keyOf)) {
      const known = seen.get(key) ?? 0;
      for (const row of alike.slice(0, known)) repeats.add(row);
      seen.set(key, Math.max(known, alike.length));
    }
    return { ...part, rows: part.rows.filter((row) => !repeats.has(row)) };
  });
}
