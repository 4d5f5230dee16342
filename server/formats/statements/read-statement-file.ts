import { inEnglish, msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { ReadOptions, StatementFile } from '../../contract/statements.js';
import { checkFileSize } from '../file-limit.js';
import { assembleStatements } from './assemble-statements.js';
import { readContent } from './read-content.js';
import { presentQuestion, ReadingContext } from './reading.js';
import { MAX_UNREADABLE_ROWS } from './size-limits.js';

/** Reads a bank's file of any known format. It throws a `Refusal` if nothing can be made of it. */
export async function readStatementFile(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<StatementFile> {
  checkFileSize(bytes.length);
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
  // An open question or an unreadable row may explain the mismatch, and the user has to deal with those anyway.
  if (reading.hasMismatch && !first && reading.questions.length === 0 && !reading.mapping.acceptsMismatch) {
    const choices = [{ label: msg('file.takeAsRead'), mapping: { acceptsMismatch: true } }];
    reading.ask({ topic: 'balances', why: msg('file.mismatch'), choices });
  }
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
