import { type BankRow, type Finding, findings, findRepeats } from './find-repeats.js';
import { type Dated, MATCH_WINDOW_DAYS, Pairing } from './pairing.js';
import type { Wording } from './wording.js';

/** A bank movement that no statement has shown yet: a recorded one, or one that a schedule will make. */
export interface Expected extends Dated {
  readonly wording: Wording;
  readonly isTransfer: boolean;
  readonly isRecorded: boolean;
}

export type Verdict<Other> =
  ({ readonly kind: 'repeat' } & Finding<BankRow>) | ({ readonly kind: 'match' } & Finding<Other>);

/** Says for each row what it is in the book already, if anything. docs/importing.md gives the rules. */
export function matchRows<Other extends Expected>(
  rows: readonly BankRow[],
  imported: readonly BankRow[],
  expected: readonly Other[],
): (Verdict<Other> | null)[] {
  const repeats = findRepeats(rows, imported);
  const fresh = rows.filter((row) => !repeats.get(row)?.isSure);
  const matches = findMatches(fresh, expected);
  return rows.map((row) => {
    const [repeat, match] = [repeats.get(row), matches.get(row)];
    if (match && (match.isSure || !repeat)) return { kind: 'match', ...match };
    return repeat ? { kind: 'repeat', ...repeat } : null;
  });
}

function findMatches<Other extends Expected>(
  rows: readonly BankRow[],
  expected: readonly Other[],
): Map<BankRow, Finding<Other>> {
  const pairing = new Pairing(rows, expected);
  const maxDays = MATCH_WINDOW_DAYS;
  const likeness = (row: BankRow, other: Other): number => row.wording.likeness(other.wording);

  // What is recorded comes first: satisfying a schedule in its place would count the payment twice.
  // And a text that agrees comes before an amount alone, so that a transfer takes no purchase's row.
  const sure = [true, false].flatMap((isRecorded) => [
    ...pairing.take({
      maxDays,
      among: (other) => other.isRecorded === isRecorded && !other.isTransfer,
      score: likeness,
    }),
    ...pairing.take({
      maxDays,
      among: (other) => other.isRecorded === isRecorded && other.isTransfer,
      score: (row, other) => (1 + likeness(row, other)) / 2,
    }),
  ]);
  return new Map([...findings(sure, true), ...findings(pairing.take({ maxDays }), false)]);
}
