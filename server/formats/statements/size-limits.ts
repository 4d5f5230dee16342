import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';

const MEGABYTE = 1024 * 1024;
const MAX_LINES = 5_000_000;
const MAX_TABLE_ROWS = 1_000_000;
const MAX_TABLE_CELLS = 12_000_000;
/** The spreadsheet library needs many times a file's size in memory. */
const MAX_LIBRARY_SHEET_BYTES = 25 * MEGABYTE;

export const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
export const MAX_UNREADABLE_ROWS = 1000;

export function checkLibrarySheetSize(byteCount: number): void {
  if (byteCount > MAX_LIBRARY_SHEET_BYTES)
    throw new Refusal(
      'too_large',
      msg('file.workbookTooLarge', { megabytes: MAX_LIBRARY_SHEET_BYTES / MEGABYTE }),
    );
}

export function checkLineCount(text: string): void {
  if (countOf('\n', text) > MAX_LINES) throw new Refusal('too_large', msg('file.tooManyLines'));
}

export function checkTableSize(rowCount: number, cellCount: number): void {
  if (rowCount > MAX_TABLE_ROWS || cellCount > MAX_TABLE_CELLS)
    throw new Refusal('too_large', msg('file.tableTooLarge'));
}

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}
