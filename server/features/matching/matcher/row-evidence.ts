import type { BankRow } from './payment.js';

const SIMILAR = 0.6;
const LARGEST_DIGIT = 9;

/** What the texts and ids of two statement rows say about each other, in the light of one file. */
export class RowEvidence {
  private readonly reusedIds = new Set<string | null>();

  constructor(private readonly rows: readonly BankRow[]) {
    const seen = new Set<string | null>();
    for (const { bankId } of rows) (seen.has(bankId) ? this.reusedIds : seen).add(bankId);
  }

  /** An id that stands on several rows of the file identifies none. */
  readonly idOf = ({ bankId }: BankRow): string | null => (this.reusedIds.has(bankId) ? null : bankId);

  /** Whether the id may be just a row number: no number in it exceeds the file's row count, or 9. */
  readonly mayBeCounter = ({ bankId }: BankRow): boolean =>
    (bankId?.match(/\d+/g) ?? []).every(
      (digits) => Number(digits) <= Math.max(this.rows.length, LARGEST_DIGIT),
    );

  /** 0 only for texts that differ in a counter. */
  readonly compatible = (row: BankRow, other: BankRow): number =>
    Number(!row.payeeText.hasOtherCounter(other.payeeText));

  readonly similar = (row: BankRow, other: BankRow): number => {
    const isNamedAlike = row.format !== other.format && row.payeeText.startsAlike(other.payeeText);
    const overlap = Math.max(row.payeeText.overlap(other.payeeText), isNamedAlike ? SIMILAR : 0);
    return overlap >= SIMILAR ? overlap * this.compatible(row, other) : 0;
  };

  readonly similarIfIdsAllow = (row: BankRow, other: BankRow): number => {
    const areComparable = row.format === other.format && this.idOf(row) !== null && this.idOf(other) !== null;
    return areComparable && row.bankId !== other.bankId ? 0 : this.similar(row, other);
  };
}
