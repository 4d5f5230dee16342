import type { ColumnRole } from '../../../contract/statements.js';
import { cellAt, type GridRow } from './grid.js';

export const MONEY_ROLES = ['amount', 'debit', 'credit'] as const;

const NO_COLUMNS: readonly number[] = [];

/** Reads the cells of a row by their roles. */
export class Layout {
  private readonly columnsByRole = new Map<ColumnRole, number[]>();

  constructor(
    readonly roles: readonly ColumnRole[],
    readonly headings: readonly string[],
  ) {
    for (const [column, role] of roles.entries())
      this.columnsByRole.set(role, [...this.columns(role), column]);
  }

  columns(role: ColumnRole): readonly number[] {
    return this.columnsByRole.get(role) ?? NO_COLUMNS;
  }

  has(role: ColumnRole): boolean {
    return this.columnsByRole.has(role);
  }

  heading(role: ColumnRole): string {
    return this.headings[this.columns(role)[0] ?? -1] ?? '';
  }

  /** The first text among the columns with that role. */
  text(row: GridRow, role: ColumnRole): string {
    for (const column of this.columns(role)) {
      const text = role === 'direction' ? row.cells[column] : cellAt(row, column);
      if (text) return text;
    }
    return '';
  }

  texts(row: GridRow, role: ColumnRole): string[] {
    return this.columns(role)
      .map((column) => cellAt(row, column))
      .filter(Boolean);
  }

  /** The column of the row's amount. Where each currency has a column, the others are empty or zero. */
  moneyColumn(row: GridRow, roles: readonly ColumnRole[] = MONEY_ROLES): number | undefined {
    let filled: number | undefined;
    for (const role of roles) {
      for (const column of this.columns(role)) {
        const text = cellAt(row, column);
        if (/[1-9]/.test(text)) return column;
        if (text !== '') filled ??= column;
      }
    }
    return filled;
  }

  /** The text that stands for the row's amount, in whichever column. */
  moneyText(row: GridRow, roles?: readonly ColumnRole[]): string {
    return cellAt(row, this.moneyColumn(row, roles));
  }
}
