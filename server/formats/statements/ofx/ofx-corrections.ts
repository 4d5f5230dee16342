import type { Statement, StatementRow } from '../../../contract/statements.js';
import type { ReadingContext } from '../reading.js';

export interface OfxRow {
  readonly row: StatementRow;
  /** `CORRECTFITID` and `CORRECTACTION`, by which a bank replaces or deletes an earlier row. */
  readonly correctedId: string | undefined;
  readonly action: string | undefined;
}

/**
 * Leaves out the rows that the file itself corrects. The corrections stay, since the book may have imported
 * those rows before.
 */
export function applyCorrections(
  all: readonly OfxRow[],
  reading: ReadingContext,
): Pick<Statement, 'rows' | 'withdrawnRows'> {
  const correctedIds = new Set<string | null | undefined>(all.map(({ correctedId }) => correctedId));
  const rows: StatementRow[] = [];
  const withdrawnRows: StatementRow[] = [];
  for (const { row, correctedId, action } of all) {
    if (correctedId !== undefined && action?.toUpperCase() === 'DELETE') {
      withdrawnRows.push({ ...row, bankId: correctedId });
    } else if (correctedIds.has(row.bankId) && row.bankId !== correctedId) {
      reading.leaveOut(row.line, 'corrected');
    } else {
      rows.push(correctedId === undefined ? row : { ...row, replacesBankId: correctedId });
    }
  }
  return { rows, ...(withdrawnRows.length > 0 && { withdrawnRows }) };
}
