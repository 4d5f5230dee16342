import { inEnglish, msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type {
  ReadOptions,
  Statement,
  StatementFile,
  StatementFormat,
  StatementTable,
} from '../../contract/statements.js';
import { assembleStatements } from './assemble-statements.js';
import { detectTextFormat, isZip, refuseOtherDocuments } from './detect-format.js';
import { presentQuestion, ReadingContext } from './reading.js';
import { checkFileSize, checkLineCount, MAX_UNREADABLE_ROWS } from './size-limits.js';
import { decodeText } from './text/decode-text.js';

interface Content {
  readonly format: StatementFormat;
  /** The statements as the file has them, perhaps several for one account. */
  readonly parts: Statement[];
  readonly table?: StatementTable;
}

/** Reads a bank's file of any known format. It throws a `Refusal` if nothing can be made of it. */
export async function readStatementFile(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<StatementFile> {
  checkFileSize(bytes.length);
  refuseOtherDocuments(bytes);
  const reading = new ReadingContext(options);
  const { format, parts, table = null } = await readContent(bytes, reading);
  const unreadable = reading.unreadable.toSorted((a, b) => a.line - b.line);

  const [first] = unreadable;
  if (first && (unreadable.length > MAX_UNREADABLE_ROWS || parts.every(({ rows }) => rows.length === 0))) {
    const why = msg('file.unreadableRows', {
      count: unreadable.length,
      line: first.line,
      reason: first.message,
    });
    if (!table) throw new Refusal('unreadable_file', why);
    // A table may still be readable with another mapping, so ask for one instead of refusing the file.
    const questions = [presentQuestion({ topic: 'columns', why, choices: [] })];
    return { format, statements: [], warnings: [], warningMessages: [], unreadable: [], questions, table };
  }

  const statements = assembleStatements(parts, reading);
  const { warnings: warningMessages, questions } = reading;
  return {
    format,
    statements,
    warnings: warningMessages.map(inEnglish),
    warningMessages,
    unreadable,
    questions,
    table,
  };
}

// Each reader brings its own libraries, so only the one that is needed is loaded.
async function readContent(bytes: Uint8Array, reading: ReadingContext): Promise<Content> {
  if (isZip(bytes)) {
    const { readXlsx } = await import('./xlsx/read-xlsx.js');
    return { format: 'xlsx', ...(await readXlsx(bytes, reading)) };
  }
  const text = await decodeText(bytes, reading);
  checkLineCount(text);
  const format = detectTextFormat(text);
  switch (format) {
    case 'ofx':
      return { format, parts: (await import('./ofx/read-ofx.js')).readOfx(text, reading) };
    case 'qif':
      return { format, parts: (await import('./qif/read-qif.js')).readQif(text, reading) };
    case 'camt':
      return { format, parts: (await import('./camt/read-camt.js')).readCamt(text, reading) };
    case 'mt940':
      return { format, parts: (await import('./mt940/read-mt940.js')).readMt940(text, reading) };
    case 'csv':
      return { format, ...(await import('./csv/read-csv.js')).readCsv(text, reading) };
  }
}
