import { MAX_STATEMENT_BYTES } from '../../contract/limits.js';
import { Refusal } from '../../contract/refusal.js';

const MEGABYTE = 1024 * 1024;
const MAX_LINES = 5_000_000;
const MAX_TABLE_ROWS = 1_000_000;
const MAX_TABLE_CELLS = 12_000_000;

export const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
export const MAX_UNREADABLE_ROWS = 1000;

export function checkFileSize(byteCount: number): void {
  if (byteCount > MAX_STATEMENT_BYTES) throw tooLarge(`is larger than ${MAX_STATEMENT_BYTES / MEGABYTE} MB`);
}

export function checkUnpackedSize(byteCount: number): void {
  if (byteCount > MAX_UNPACKED_BYTES)
    throw tooLarge(`unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB`);
}

export function checkLineCount(text: string): void {
  if (countOf('\n', text) > MAX_LINES) throw tooLarge('has too many lines');
}

export function checkTableSize(rowCount: number, cellCount: number): void {
  if (rowCount > MAX_TABLE_ROWS || cellCount > MAX_TABLE_CELLS)
    throw tooLarge('has too many rows or columns');
}

export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}

function tooLarge(fault: string): Refusal {
  return new Refusal('too_large', `This file ${fault}; export a shorter period from your bank.`);
}
