import type { IsoDate } from '../../../contract/dates.js';
import { type GridRow, PackedRow } from '../table/grid.js';

const SIGNIFICANT_DIGITS = 15;

export const MAC_EPOCH = '1904-01-01';

export interface Sheet {
  readonly name: string;
  readonly rows: GridRow[];
}

export interface Workbook {
  readonly sheets: readonly Sheet[];
  /** The day from which its day numbers count. */
  readonly epoch: IsoDate;
}

/** The rows that hold something, with their values as text. */
export function sheetOf(name: string, values: readonly (readonly unknown[] | undefined)[]): Sheet {
  const rows = values.flatMap((row = [], at) => {
    const cells = Array.from(row, cellText);
    return cells.some(Boolean) ? new PackedRow(at + 1, cells) : [];
  });
  return { name, rows };
}

export function cellText(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '?' : value.toISOString().slice(0, 10);
  if (typeof value === 'string') return value.replace(/[^\P{Cc}\t\n]/gu, '').trim();
  if (typeof value !== 'number') return '';
  // Writes 1.234 as 1.2340, so that the point is not taken for a thousands mark.
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS))).replace(/\.\d{3}$/, '$&0');
}
