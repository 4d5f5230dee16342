import { type Dated, MATCH_WINDOW_DAYS, Pairing } from './pairing.js';
import { periodOf } from './period.js';
import type { Wording } from './wording.js';

const SIMILAR = 0.6;
const MIN_RETOLD_PAYMENTS = 2;
const MIN_RETOLD_SHARE = 0.8;

/** A row of a statement: of the one at hand, or of one imported earlier. */
export interface BankRow extends Dated {
  readonly wording: Wording;
  readonly bankId: string | null;
  /** Ids can be compared only within one file format. */
  readonly format: string;
}

/** What a row is paired with. One that is not sure is only offered. */
export interface Finding<Other> {
  readonly other: Other;
  readonly isSure: boolean;
}

/**
 * Finds the rows that were imported before. Each earlier row accounts for one row at most, so identical
 * purchases are counted. An id never decides alone, since banks reuse them and some make new ones for each file.
 */
export function findRepeats<Row extends BankRow>(
  rows: readonly Row[],
  imported: readonly BankRow[],
): Map<Row, Finding<BankRow>> {
  const { from, to } = periodOf(rows);
  const idOf = usableIds(rows);
  const pairing = new Pairing(rows, imported);
  const similar = (row: BankRow, other: BankRow): number => {
    const overlap = row.wording.overlap(other.wording);
    return overlap >= SIMILAR ? overlap : 0;
  };
  const haveOtherIds = (row: BankRow, other: BankRow): boolean =>
    row.format === other.format && idOf(row) !== null && idOf(other) !== null && row.bankId !== other.bankId;
  const ifIdsAllow = (row: BankRow, other: BankRow): number =>
    haveOtherIds(row, other) ? 0 : similar(row, other);
  const isInPeriod = ({ date }: BankRow): boolean => date >= from && date <= to;

  const sure = [
    ...pairing.take({ maxDays: 0, key: ({ bankId, wording }) => `${bankId ?? ''} ${wording.text}` }),
    ...pairing.take({ maxDays: 0, key: idOf }),
    ...pairing.take({ maxDays: 0, key: ({ wording }) => wording.text, score: ifIdsAllow }),
    ...pairing.take({ maxDays: 0, score: ifIdsAllow }),
    // The file covers the day of the earlier row and lacks it there, so the bank has moved it.
    ...pairing.take({ maxDays: MATCH_WINDOW_DAYS, key: idOf, among: isInPeriod, score: similar }),
  ];
  const likely = [
    ...pairing.take({ maxDays: 0, score: similar }),
    ...pairing.take({ maxDays: 0 }),
    // One format gives the day of booking, and another the value date.
    ...pairing.take({
      maxDays: MATCH_WINDOW_DAYS,
      among: isInPeriod,
      score: (row, other) => (row.format === other.format ? 0 : similar(row, other)),
    }),
  ];
  const possible = pairing.take({ maxDays: MATCH_WINDOW_DAYS, key: idOf, score: similar });

  const isRetold = retells([...sure, ...likely], imported.filter(isInPeriod).length);
  // A bank that repeats some rows word for word has not given the others wholly new texts.
  const keepsTexts = sure.some(
    ([row, other]) => row.format === other.format && row.wording.text === other.wording.text,
  );
  const isOtherPayment = ([row, other]: [BankRow, BankRow]): boolean =>
    keepsTexts && row.format === other.format && similar(row, other) === 0;
  const isSame = (pair: [BankRow, BankRow]): boolean => isRetold && !isOtherPayment(pair);
  return new Map([
    ...findings([...sure, ...likely.filter(isSame)], true),
    ...findings([...likely.filter((pair) => !isSame(pair)), ...possible], false),
  ]);
}

export function findings<Row, Other>(pairs: [Row, Other][], isSure: boolean): [Row, Finding<Other>][] {
  return pairs.map(([row, other]) => [row, { other, isSure }]);
}

/** Whether the file repeats what is known of its period. Then other words or ids are the same payments. */
function retells(pairs: readonly [BankRow, BankRow][], importedInPeriod: number): boolean {
  const payments = new Set(pairs.map(([{ date, amount }]) => `${date} ${amount}`));
  return payments.size >= MIN_RETOLD_PAYMENTS && pairs.length >= importedInPeriod * MIN_RETOLD_SHARE;
}

/** An id that stands on several rows of the file identifies none. */
function usableIds(rows: readonly BankRow[]): (row: BankRow) => string | null {
  const seen = new Set<string | null>();
  const reused = new Set<string | null>();
  for (const { bankId } of rows) (seen.has(bankId) ? reused : seen).add(bankId);
  return ({ bankId }) => (reused.has(bankId) ? null : bankId);
}
