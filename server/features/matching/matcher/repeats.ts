import { addDays, daysBetween } from '../../../contract/dates.js';
import type { DoubtReason } from '../../../contract/duplicates.js';
import { groupBy } from '../../../contract/lists.js';
import type { Period } from '../../../contract/reports.js';
import { CORRECTION_WINDOW_DAYS } from './corrections.js';
import { formatShifts } from './format-shift.js';
import { MATCH_WINDOW_DAYS, Pairing, type Pass } from './pairing.js';
import { type BankRow, type MatchOutcome, type MatchResult, nearness, TIP_SHARE } from './payment.js';
import { isWithin, periodOf } from './period.js';
import { RowEvidence } from './row-evidence.js';

const MIN_RETOLD_PAYMENTS = 2;
const MIN_RETOLD_SHARE = 0.8;
/** An earlier row up to this many days outside a file's period may be a row that the bank has redated. */
const EDGE_DAYS = 5;
/** An amount that comes twice within this many days is a habit. */
const HABIT_DAYS = 10;

/** An earlier row, on the date that the file's format would give it. */
type Shifted<Earlier> = BankRow & { readonly original: Earlier; readonly isShifted: boolean };
type Pair<Earlier> = [BankRow, Shifted<Earlier>];

/**
 * Finds the rows that were imported before, perhaps with another date, text or amount. Each earlier row accounts
 * for one row at most, so identical purchases are counted. An id never decides alone, since banks reuse them and
 * some make new ones for each file.
 */
export function findRepeats<Earlier extends BankRow>(
  rows: readonly BankRow[],
  earlier: readonly Earlier[],
): Map<BankRow, MatchResult<Earlier>> {
  return earlier.length === 0
    ? new Map<BankRow, MatchResult<Earlier>>()
    : new RepeatSearch(rows, earlier).run();
}

class RepeatSearch<Earlier extends BankRow> {
  private readonly found = new Map<BankRow, MatchResult<Earlier>>();
  private readonly period: Period;
  private readonly evidence: RowEvidence;
  private readonly inBook: readonly Shifted<Earlier>[];
  private readonly pairing: Pairing<BankRow, Shifted<Earlier>>;
  /** The entries that a row has matched, perhaps by the date that they had before the bank moved them. */
  private readonly metEntryIds = new Set<number | null | undefined>();

  constructor(
    private readonly rows: readonly BankRow[],
    earlier: readonly Earlier[],
  ) {
    const shifts = formatShifts(rows, earlier);
    const shifted = earlier.map((original) => {
      const days = shifts.get(original.format) ?? 0;
      const date = days === 0 ? original.date : addDays(original.date, days);
      return { ...original, date, original, isShifted: days !== 0 };
    });
    this.period = periodOf(rows);
    this.evidence = new RowEvidence(rows);
    this.inBook = shifted.filter(({ dropped }) => !dropped);
    this.pairing = new Pairing(rows, shifted);
  }

  run(): Map<BankRow, MatchResult<Earlier>> {
    const sure = this.takeSure();
    const likely = this.takeLikely();
    const isRetold = this.retells([...sure, ...likely]);
    // If some rows repeat word for word, the bank keeps its texts, so a wholly new text
    // may be a new payment.
    const keepsTexts = sure.some(
      ([row, other]) => row.format === other.format && row.payeeText.text === other.payeeText.text,
    );

    this.decide(sure, () => 'same', null);
    this.decide(likely, (pair) => (isRetold && this.fitsRetelling(pair, keepsTexts) ? 'same' : 'unsure'));
    this.decideById();
    if (isRetold) this.decide(this.takeChanged(), () => 'unsure');
    this.decideAtEdges(sure, isRetold);
    return this.found;
  }

  private takeSure(): Pair<Earlier>[] {
    const { idOf, compatible, similar, similarIfIdsAllow } = this.evidence;
    const isOutdated = ({ dropped, entryId }: BankRow): boolean =>
      dropped === 'replaced' || (dropped === 'moved' && !this.metEntryIds.has(entryId));
    return [
      ...this.take({ maxDays: 0, key: ({ bankId, payeeText }) => `${bankId ?? ''} ${payeeText.text}` }),
      ...this.take({ maxDays: 0, key: idOf, score: compatible }),
      ...this.take({ maxDays: 0, key: ({ payeeText }) => payeeText.text, score: similarIfIdsAllow }),
      ...this.take({ maxDays: 0, score: similarIfIdsAllow }),
      ...this.take({ maxDays: 0, among: isOutdated, score: similarIfIdsAllow }),
      // The file covers the earlier row's day but lacks the row there, so the bank has moved or
      // corrected the row.
      ...this.take({ maxDays: MATCH_WINDOW_DAYS, key: idOf, among: this.isMissing, score: similar }),
      ...this.take({
        maxDays: MATCH_WINDOW_DAYS,
        key: idOf,
        among: this.isMissing,
        anyAmount: true,
        score: this.corrects,
      }),
      ...this.take({
        maxDays: CORRECTION_WINDOW_DAYS,
        key: idOf,
        among: ({ dropped }) => dropped === 'withdrawn',
        anyAmount: true,
        score: (row, other) => (row.date <= other.date && !row.replacesBankId ? similar(row, other) : 0),
      }),
    ];
  }

  /** Pairs that differ in id, date or text. They count as the same payment only if `retells` holds. */
  private takeLikely(): Pair<Earlier>[] {
    const { compatible, similar } = this.evidence;
    return [
      ...this.take({ maxDays: 0, score: similar }),
      ...this.take({ maxDays: MATCH_WINDOW_DAYS, among: this.isMissing, score: similar }),
      ...this.take({ maxDays: 0, score: compatible }),
    ];
  }

  /**
   * Pairs with the same id and text, where the file does not cover the earlier row's day. The id may
   * mislead, since some banks number the rows anew in each file.
   */
  private decideById(): void {
    const { idOf, mayBeCounter } = this.evidence;
    const pairs = this.take({ maxDays: MATCH_WINDOW_DAYS, key: idOf, anyAmount: true, score: this.corrects });
    if (pairs.length === 0) return;
    const paired = new Set([...this.found.keys(), ...pairs.map(([row]) => row)]);
    const earlierIds = new Set(this.inBook.map(({ bankId }) => bankId));
    const reusesIds = this.rows.some(
      (row) => !paired.has(row) && row.bankId !== null && earlierIds.has(row.bankId),
    );
    this.decide(pairs, ([row]) => (reusesIds || mayBeCounter(row) ? 'unsure' : 'same'));
  }

  /** Pairs an earlier row that is missing from the file with a new row that has its name or its amount. */
  private takeChanged(): Pair<Earlier>[] {
    const { compatible, similar } = this.evidence;
    const missing = { maxDays: MATCH_WINDOW_DAYS, among: this.isMissing };
    return [
      ...this.take({
        ...missing,
        anyAmount: true,
        score: (row, other) => nearness(row, other, TIP_SHARE) && similar(row, other),
      }),
      ...this.take({ ...missing, score: compatible }),
    ];
  }

  /**
   * A similar earlier row just outside the file's period is either the same row, redated by the bank, or the
   * previous purchase.
   */
  private decideAtEdges(sure: readonly Pair<Earlier>[], isRetold: boolean): void {
    const pairs = this.take({ maxDays: EDGE_DAYS, score: this.evidence.similarIfIdsAllow });
    if (pairs.length === 0) return;
    const repeatedDays = new Set(sure.map(([{ date }]) => date));
    const lastRepeat = periodOf(sure.map(([row]) => row)).to;
    const [inFile, inBook] = [this.rows, this.inBook].map((rows) => groupBy(rows, ({ amount }) => amount));
    const isHabit = (row: BankRow): boolean =>
      [inFile, inBook].some(
        (byAmount) =>
          (byAmount?.get(row.amount) ?? []).filter(
            ({ date }) => Math.abs(daysBetween(date, row.date)) <= HABIT_DAYS,
          ).length > 1,
      );

    this.decide(pairs, ([row, other]) => {
      const isNewInOldDays = other.date < row.date && row.date <= lastRepeat;
      // A habit, such as a daily fare. A question at the start of each file would teach
      // users to stop reading.
      if (isHabit(row)) return isNewInOldDays ? 'unsure' : 'different';
      // An earlier file covered the new row's day too, and had no such row on that day.
      const wasCovered = isNewInOldDays && repeatedDays.has(row.date);
      return wasCovered || (isRetold && other.isShifted) ? 'same' : 'unsure';
    });
  }

  /** Whether the file repeats most of the earlier rows in its period. */
  private retells(pairs: readonly Pair<Earlier>[]): boolean {
    const payments = new Set(pairs.map(([{ date, amount }]) => `${date} ${amount}`));
    const known = this.inBook.filter((other) => isWithin(this.period, other));
    return payments.size >= MIN_RETOLD_PAYMENTS && pairs.length >= known.length * MIN_RETOLD_SHARE;
  }

  private fitsRetelling([row, other]: Pair<Earlier>, keepsTexts: boolean): boolean {
    if (row.format !== other.format) return true;
    // A file may have been fetched before its last day was over.
    if (row.date !== other.date) return other.date < this.period.to;
    return !keepsTexts || this.evidence.similar(row, other) > 0;
  }

  private readonly isLeft = ({ dropped, entryId }: BankRow): boolean =>
    !dropped && !this.metEntryIds.has(entryId);

  private readonly isMissing = (other: BankRow): boolean =>
    this.isLeft(other) && isWithin(this.period, other);

  private readonly corrects = (row: BankRow, other: BankRow): number =>
    row.format === other.format && Math.sign(row.amount) === Math.sign(other.amount)
      ? this.evidence.similar(row, other)
      : 0;

  private take(pass: Pass<BankRow, Shifted<Earlier>>): Pair<Earlier>[] {
    const pairs = this.pairing.take({ among: this.isLeft, ...pass });
    for (const [, { entryId }] of pairs) if (entryId) this.metEntryIds.add(entryId);
    return pairs;
  }

  private decide(
    pairs: readonly Pair<Earlier>[],
    outcomeOf: (pair: Pair<Earlier>) => MatchOutcome,
    doubt: DoubtReason | null = 'otherRow',
  ): void {
    for (const pair of pairs)
      this.found.set(pair[0], {
        other: pair[1].original,
        outcome: outcomeOf(pair),
        doubt,
        isShifted: pair[1].isShifted,
      });
  }
}
