// An uncertain row can be read in two ways, such as a new payment or one that the book has. If the file
// states the bank's balance, the reading that agrees with that balance wins.
import { daysBetween, type IsoDate } from '../../contract/dates.js';
import type { BankComparison } from '../../contract/imports.js';
import type { Money } from '../../contract/money.js';
import { sumOf } from '../../contract/statistics.js';
import { MATCH_WINDOW_DAYS, type MatchOutcome } from '../matching/index.js';
import { gapOf, shownEffect, stepsOfRow } from './plan-balance.js';
import { type ImportTarget, type PlannedRow, planRow, takenEntry } from './plan-rows.js';

/** The other reading of an uncertain row. */
interface Alternative {
  readonly index: number;
  readonly row: PlannedRow;
  /** What choosing this reading would add to the book's balance. */
  readonly effect: Money;
  readonly kind: 'same' | 'different' | 'openingDay' | 'typedEarly';
}

/**
 * Up to 12 alternatives, three may be combined, and up to 40, two. With more freedom, some combination would
 * close any gap by chance.
 */
const MAX_FOR_THREE = 12;
const MAX_FOR_TWO = 40;

export function readByBalance(
  rows: readonly PlannedRow[],
  target: ImportTarget,
  comparison: BankComparison,
): PlannedRow[] {
  const alternatives = rows.flatMap((row, index) => alternativesTo(row, index, target, comparison.date));
  const decisive = alternatives.filter(({ effect }) => effect !== 0);
  const chosen = findCombination(decisive, gapOf(comparison));
  if (!chosen) return [...rows];

  const read = [...rows];
  // The balance confirms that these rows are new payments, so they need no doubt.
  for (const { index, kind } of decisive) {
    const row = rows[index];
    if (row && kind === 'same') read[index] = withOutcome(row, 'different', target);
  }
  const overdue = chosen.length === 0 ? findOverdue(alternatives, comparison) : [];
  for (const { index, row } of [...chosen, ...overdue]) read[index] = row;
  return read;
}

function alternativesTo(
  planned: PlannedRow,
  index: number,
  target: ImportTarget,
  date: IsoDate,
): Alternative[] {
  const { realAccountId, opening } = target;
  const effectOf = (row: PlannedRow): Money => shownEffect(stepsOfRow(row, realAccountId), opening, date);
  const offer = (kind: Alternative['kind'], row: PlannedRow): Alternative => ({
    index,
    kind,
    row,
    effect: effectOf(row) - effectOf(planned),
  });
  const { row, action, isChosen, counterparty } = planned;
  const alternatives: Alternative[] = [];

  if (counterparty?.doubt && counterparty.entry && !isChosen && row.amount !== 0) {
    const outcome = counterparty.outcome === 'same' ? 'different' : 'same';
    alternatives.push(offer(outcome, withOutcome(planned, outcome, target)));
  }
  if (
    opening &&
    action !== 'skip' &&
    row.date <= opening.statedOn &&
    (row.date === opening.statedOn || takenEntry(planned))
  ) {
    const kind = row.date === opening.statedOn ? 'openingDay' : 'typedEarly';
    alternatives.push(offer(kind, { ...planned, outOfOpening: !planned.outOfOpening }));
  }
  return alternatives;
}

function withOutcome(
  { row, counterparty, categorisation }: PlannedRow,
  outcome: MatchOutcome,
  target: ImportTarget,
): PlannedRow {
  return planRow(
    { row, counterparty: counterparty && { ...counterparty, outcome }, choice: undefined, categorisation },
    target,
  );
}

/** The fewest alternatives that close the gap, or else all of one kind. */
function findCombination(alternatives: readonly Alternative[], gap: Money): Alternative[] | undefined {
  const most = alternatives.length <= MAX_FOR_THREE ? 3 : alternatives.length <= MAX_FOR_TWO ? 2 : 1;
  for (let size = 0; size <= most; size += 1) {
    const found = combine(alternatives, size, gap);
    if (found) return found;
  }
  return [...new Set(alternatives.map(({ kind }) => kind))]
    .map((kind) => alternatives.filter((alternative) => alternative.kind === kind))
    .find((all) => sumOf(all.map(({ effect }) => effect)) === gap);
}

function combine(alternatives: readonly Alternative[], size: number, gap: Money): Alternative[] | undefined {
  if (size === 0) return gap === 0 ? [] : undefined;
  for (const [place, first] of alternatives.entries()) {
    const rest = size === 1 ? [] : alternatives.slice(place + 1).filter(({ index }) => index !== first.index);
    const others = combine(rest, size - 1, gap - first.effect);
    if (others) return [first, ...others];
  }
  return undefined;
}

/**
 * Pairs rows in doubt with typed payments that the bank should have shown long ago, but only if those
 * payments add up to all that is uncleared.
 */
function findOverdue(alternatives: readonly Alternative[], { date, waiting }: BankComparison): Alternative[] {
  const overdue = alternatives.filter(({ kind, effect, row: { row, counterparty } }) => {
    const { date: typedOn = date, amount } = counterparty?.shown ?? {};
    const fits = amount === row.amount || counterparty?.shown.kind === 'transaction';
    return (
      kind === 'same' &&
      effect === 0 &&
      fits &&
      counterparty?.doubt !== 'otherRow' &&
      daysBetween(typedOn, date) > MATCH_WINDOW_DAYS
    );
  });
  return sumOf(overdue.map(({ row }) => row.counterparty?.shown.amount ?? 0)) === waiting ? overdue : [];
}
