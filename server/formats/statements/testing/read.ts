import { Refusal } from '../../../contract/refusal.js';
import type { ReadOptions, StatementFile } from '../../../contract/statements.js';
import { readStatementFile } from '../read-statement-file.js';

export function read(content: string | Uint8Array, options?: ReadOptions) {
  return readStatementFile(typeof content === 'string' ? Buffer.from(content) : content, options);
}

export function rowsOf({ statements }: StatementFile) {
  return statements.flatMap(({ rows }) => rows);
}

export function essentialsOf(file: StatementFile) {
  return rowsOf(file).map(({ date, amount, description }) => ({ date, amount, description }));
}

export function amountsOf(file: StatementFile) {
  return rowsOf(file).map(({ amount }) => amount);
}

export function datesOf(file: StatementFile) {
  return rowsOf(file).map(({ date }) => date);
}

/** As `code: message`. */
export async function refusalOf(content: string | Uint8Array, options?: ReadOptions) {
  try {
    await read(content, options);
    return 'not refused';
  } catch (error) {
    if (error instanceof Refusal) return `${error.code}: ${error.message}`;
    throw error;
  }
}
