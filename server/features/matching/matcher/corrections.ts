import { Pairing } from './pairing.js';
import type { BankRow } from './payment.js';

/** How long after a row a bank may still correct it. */
export const CORRECTION_WINDOW_DAYS = 120;

/** The earlier rows that a file's corrections name. Ids are reused, so the text or the amount must agree too. */
export function findCorrected<Earlier extends BankRow>(
  corrections: readonly BankRow[],
  earlier: readonly Earlier[],
): Map<BankRow, Earlier> {
  const pairing = new Pairing(corrections, earlier);
  const pass = {
    maxDays: CORRECTION_WINDOW_DAYS,
    anyAmount: true,
    key: (row: BankRow) => row.replacesBankId ?? row.bankId,
    score: (row: BankRow, other: BankRow) =>
      Number(Math.abs(row.amount) === Math.abs(other.amount) || row.payeeText.likeness(other.payeeText) > 0),
  };
  return new Map([
    // A correction that was applied before pairs with its own record, so it cannot hit a
    // second row with that id.
    ...pairing.take({ ...pass, among: ({ dropped }) => dropped === 'withdrawn' }),
    ...pairing.take({ ...pass, among: ({ dropped }) => dropped === undefined }),
  ]);
}
