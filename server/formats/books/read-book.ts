import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { BOOK_FILE_LIMIT, checkFileSize } from '../file-limit.js';
import { ReadingContext } from '../statements/reading.js';
import { decodeText } from '../statements/text/decode-text.js';
import { isZip, unzip } from '../unzip.js';
import { readActual } from './actual/read-actual.js';
import { BookBuilder } from './book-builder.js';
import { CsvTable } from './csv-table.js';
import { parsedJson, unknownFile } from './faults.js';
import { readFirefly } from './firefly/read-firefly.js';
import { gnuCashFromSqlite } from './gnucash/gnucash-sqlite.js';
import { gnuCashFromXml, isUtf8GnuCash, xmlPieces } from './gnucash/gnucash-xml.js';
import { readGnuCash } from './gnucash/read-gnucash.js';
import { gunzipped, gunzippedPieces, gunzippedStart, MAX_UNPACKED_BYTES } from './gzip.js';
import { readQifBook } from './qif/read-qif-book.js';
import { readMint, readMonarch } from './read-aggregators.js';
import type { BookOptions, SourceBook } from './source-book.js';
import { isSqlite, SqliteFile } from './sqlite-file.js';
import { readYnabApi } from './ynab/read-ynab-api.js';
import { isYnabPlan, isYnabRegister, readYnabExport } from './ynab/read-ynab-export.js';
import { readYnab4 } from './ynab/read-ynab4.js';
import { ynabBudgetIn } from './ynab/ynab-api-schema.js';
import { isYnab4Budget, ynab4BudgetIn } from './ynab/ynab4-files.js';

/** Reads another app's export. The format is told from the content, never from a name. */
export async function readSourceBook(bytes: Uint8Array, options: BookOptions): Promise<SourceBook> {
  checkFileSize(bytes.length, BOOK_FILE_LIMIT);
  if (bytes.length === 0) throw new Refusal('unreadable_file', msg('file.empty'));
  const book = new BookBuilder(options);
  return isZip(bytes) ? readArchive(unzip(bytes, MAX_UNPACKED_BYTES), book) : readFiles([bytes], book);
}

async function readArchive(files: ReadonlyMap<string, Buffer>, book: BookBuilder): Promise<SourceBook> {
  const budget = ynab4BudgetIn(files);
  if (budget) return readYnab4(budget, book);
  const database = [...files.values()].find(isSqlite);
  const metadata = [...files].find(([name]) => name.endsWith('metadata.json'))?.[1].toString();
  if (database) return SqliteFile.read(database, (file) => readDatabase(file, book, metadata));
  return readFiles(
    [...files.values()].sort((a, b) => b.length - a.length),
    book,
  );
}

/** Of several files, the largest counts. Only YNAB's export has two that belong together. */
async function readFiles(
  [packed = new Uint8Array(), ...others]: readonly Uint8Array[],
  book: BookBuilder,
): Promise<SourceBook> {
  // GnuCash writes over a kilobyte for each transaction, which is too much to hold as one text.
  if (isUtf8GnuCash(gunzippedStart(packed)))
    return readGnuCash(await gnuCashFromXml(xmlPieces(gunzippedPieces(packed))), book);
  const bytes = await gunzipped(packed);
  if (isSqlite(bytes)) return SqliteFile.read(bytes, (file) => readDatabase(file, book));
  const text = await textOf(bytes);
  if (text === null) throw unknownFile();
  const start = text.slice(0, 2000).trimStart();
  if (start.startsWith('{')) return readJson(parsedJson(text), book);
  if (start.startsWith('<') && start.includes('<gnc-v2'))
    return readGnuCash(await gnuCashFromXml([text.trimStart()]), book);
  if (/^!(?:type|account|option|clear)/im.test(start)) return readQifBook(text, book);

  const texts = [text, ...(await Promise.all(others.map(textOf)))];
  return readTables(
    texts.map((each) => new CsvTable(each ?? '')),
    book,
  );
}

function readDatabase(file: SqliteFile, book: BookBuilder, metadata = ''): SourceBook {
  if (file.has('accounts', 'transactions', 'splits', 'books'))
    return readGnuCash(gnuCashFromSqlite(file), book);
  if (file.has('accounts', 'transactions', 'category_groups')) return readActual(file, metadata, book);
  throw unknownFile();
}

function readJson(json: unknown, book: BookBuilder): SourceBook {
  if (isYnab4Budget(json)) return readYnab4(json, book);
  const budget = ynabBudgetIn(json);
  if (budget) return readYnabApi(budget, book);
  throw unknownFile();
}

function readTables(tables: readonly CsvTable[], book: BookBuilder): SourceBook {
  const [register, plan] = [tables.find(isYnabRegister), tables.find(isYnabPlan)];
  if (register) return readYnabExport(register, plan, book);
  if (plan) throw new Refusal('unreadable_file', msg('moveIn.onlyPlan'));
  for (const table of tables) {
    if (table.has('journal_id')) return readFirefly(table, book);
    if (table.has('transaction type', 'account name')) return readMint(table, book);
    if (table.has('merchant', 'account', 'category')) return readMonarch(table, book);
  }
  throw unknownFile();
}

/** Null for a file that is no text. */
async function textOf(bytes: Uint8Array): Promise<string | null> {
  try {
    return await decodeText(bytes, new ReadingContext({}));
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
