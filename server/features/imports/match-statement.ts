import type { IsoDate } from '../../contract/dates.js';
import type { DoubtReason } from '../../contract/duplicates.js';
import type { Counterpart } from '../../contract/imports.js';
import { groupBy } from '../../contract/lists.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import type { StoredEntry } from '../../ledger/entry.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import {
  type BankRow,
  type BookPayment,
  canResize,
  CORRECTION_WINDOW_DAYS,
  findCorrected,
  isWithin,
  keyOfPayment,
  markOnItsWay,
  type MatchOutcome,
  type MatchResult,
  matchRows,
  type Payment,
  periodOf,
  unsureIfFixed,
  widened,
} from '../matching/index.js';
import type { OccurrenceKey } from '../schedules/index.js';
import { type EarlierRow, readEarlierRows, readExpected } from './read-known.js';

/** The entry, occurrence or earlier row that a statement row is, or may be, the same payment as. */
export interface Counterparty {
  readonly outcome: MatchOutcome;
  readonly doubt: DoubtReason | null;
  readonly shown: Counterpart;
  /**
   * If the two are the same payment: `match` merges the row into the entry or occurrence,
   * `skip` adds nothing.
   */
  readonly action: 'match' | 'skip';
  /** Null for an open occurrence, for a row that is no longer in the book, and for a plain repeat. */
  readonly entry: StoredEntry | null;
  readonly occurrence: OccurrenceKey | null;
  /**
   * Whether the row is the bank's newer version of the entry's row. The entry then takes
   * its date and amount.
   */
  readonly isUpdate: boolean;
  /** The id of the dropped row, if the user deleted the earlier row. */
  readonly deletedId?: number;
}

export interface MatchedStatement {
  readonly counterparties: readonly (Counterparty | null)[];
  /** The entries whose rows the bank takes back. */
  readonly withdrawn: readonly StoredEntry[];
  /** The bank's corrections that the book has not had before. */
  readonly corrections: readonly BankRow[];
}

interface Book {
  readonly db: DbTransaction;
  readonly ledger: RatedLedger;
  readonly today: IsoDate;
}

/** The matcher holds several copies of each row, so a larger statement is matched in parts. */
const ROWS_AT_ONCE = 10_000;

/** Reads what the book has of a statement's period, and asks the matcher about each row. */
export async function matchStatement(
  book: Book,
  realAccountId: number,
  rows: readonly BankRow[],
  withdrawals: readonly BankRow[],
): Promise<MatchedStatement> {
  if (rows.length <= ROWS_AT_ONCE) return matchPart(book, realAccountId, rows, withdrawals);
  const counterparties = Array<Counterparty | null>(rows.length).fill(null);
  const whole = { counterparties, withdrawn: [] as StoredEntry[], corrections: [] as BankRow[] };
  const limits = { period: periodOf(rows), takenKeys: new Set<string>() };
  for (const [index, places] of partsByDate(rows).entries()) {
    const part = await matchPart(
      book,
      realAccountId,
      places.flatMap((place) => rows[place] ?? []),
      index === 0 ? withdrawals : [],
      limits,
    );
    for (const [at, counterparty] of part.counterparties.entries()) {
      counterparties[places[at] ?? 0] = counterparty;
      if (counterparty) limits.takenKeys.add(keyOfPayment(counterparty));
    }
    whole.withdrawn.push(...part.withdrawn);
    whole.corrections.push(...part.corrections);
  }
  return whole;
}

/** The rows' places, in runs of whole days. */
function partsByDate(rows: readonly BankRow[]): number[][] {
  const parts: number[][] = [[]];
  for (const [, day] of [...groupBy([...rows.keys()], (place) => rows[place]?.date ?? '')].sort(([a], [b]) =>
    a.localeCompare(b),
  )) {
    const last = parts.pop() ?? [];
    parts.push(...(last.length >= ROWS_AT_ONCE ? [last, day] : [last.concat(day)]));
  }
  return parts;
}

/** With `limits`, what belongs to another part of the statement is left to that part. */
async function matchPart(
  { db, ledger, today }: Book,
  realAccountId: number,
  rows: readonly BankRow[],
  withdrawals: readonly BankRow[],
  limits?: { period: Period; takenKeys: ReadonlySet<string> },
): Promise<MatchedStatement> {
  if (rows.length + withdrawals.length === 0) return { counterparties: [], withdrawn: [], corrections: [] };
  const corrections = [...withdrawals, ...rows.filter(({ replacesBankId }) => replacesBankId)];
  const period = widened(
    periodOf([...rows, ...withdrawals]),
    corrections.length > 0 ? CORRECTION_WINDOW_DAYS : undefined,
  );
  const own = periodOf([...rows, ...withdrawals]);
  const earlier = (await readEarlierRows(db, realAccountId, period)).filter(
    (row) => !limits || corrections.length > 0 || isWithin(own, row) || !isWithin(limits.period, row),
  );

  const corrected = findCorrected(corrections, earlier);
  const withdrawn = new Set(
    withdrawals.flatMap((row) => corrected.get(row) ?? []).filter(({ dropped }) => !dropped),
  );
  const expected =
    rows.length > 0 ? await markOnItsWay(db, await readExpected(db, ledger, realAccountId, rows), today) : [];
  const results = matchRows(
    rows,
    earlier.filter((row) => !withdrawn.has(row)),
    expected.filter((payment) => !limits?.takenKeys.has(keyOfPayment(payment))),
  );

  const isNewerThan = newerTest(rows, earlier);
  const changedIds = results.flatMap((result, index) =>
    result && 'entryId' in result.other && !isPlainRepeat(rows[index], result)
      ? (result.other.entryId ?? [])
      : [],
  );
  const entries = new Map((await readEntries(db, changedIds)).map((entry) => [entry.id, entry]));
  const counterparties = rows.map((row, index): Counterparty | null => {
    const result = results[index];
    if (!result) return null;
    const { other } = result;
    if (!('entryId' in other)) return ofExpected(unsureIfFixed(ledger, row, { ...result, other }));
    const entry = other.dropped ? null : (entries.get(other.entryId ?? 0) ?? null);
    const isUpdate =
      entry !== null && !(result.isShifted && row.amount === other.amount) && isNewerThan(row, other);
    const isFixed = isUpdate && row.amount !== other.amount && !canResize(ledger, entry, realAccountId);
    return {
      outcome: isFixed && result.outcome === 'same' ? 'unsure' : result.outcome,
      doubt: isFixed ? 'otherRow' : result.doubt,
      // A plain repeat shows the row itself, so that a large file's earlier rows need not stay in memory.
      shown: shownAs(
        other.dropped === 'deleted' ? 'deleted' : 'imported',
        isSameLine(row, other) ? row : other,
      ),
      action: isUpdate && row.amount !== other.amount ? 'match' : 'skip',
      entry,
      occurrence: null,
      isUpdate,
      ...(other.dropped === 'deleted' && { deletedId: other.droppedId }),
    };
  });
  return {
    counterparties,
    withdrawn: await readEntries(
      db,
      [...withdrawn].flatMap(({ entryId }) => entryId ?? []),
    ),
    corrections: corrections.filter((row) => !corrected.get(row)?.dropped),
  };
}

function ofExpected({ other, outcome, doubt }: MatchResult<BookPayment>): Counterparty {
  const { entry, occurrence, transfer } = other;
  const kind = entry ? (transfer ? 'transfer' : 'transaction') : 'occurrence';
  return { outcome, doubt, shown: shownAs(kind, other), action: 'match', entry, occurrence, isUpdate: false };
}

function shownAs(kind: Counterpart['kind'], { date, amount, payeeText }: Payment): Counterpart {
  return { kind, date, text: payeeText.text, amount };
}

function isSameLine(a: Payment, b: Payment): boolean {
  return a.date === b.date && a.amount === b.amount && a.payeeText.text === b.payeeText.text;
}

function isPlainRepeat(row: BankRow | undefined, { other, doubt }: MatchResult<Payment>): boolean {
  return doubt === null && row?.date === other.date && row.amount === other.amount && !row.replacesBankId;
}

/**
 * Tests whether a row is newer than its earlier row. Files come in any order, and an old file must not undo
 * a newer file's correction.
 */
function newerTest(
  rows: readonly BankRow[],
  earlier: readonly EarlierRow[],
): (row: BankRow, other: BankRow) => boolean {
  const [fileEnd, bookEnd] = [periodOf(rows).to, periodOf(earlier.filter(({ dropped }) => !dropped)).to];
  return (row, other) => {
    if (row.replacesBankId === other.bankId) return true;
    if (row.amount === other.amount && row.date === other.date) return false;
    return row.date > other.date || fileEnd > bookEnd || (fileEnd === bookEnd && row.date === other.date);
  };
}
