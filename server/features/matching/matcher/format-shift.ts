import { daysBetween } from '../../../contract/dates.js';
import type { Money } from '../../../contract/money.js';
import { median } from '../../../contract/statistics.js';
import { MATCH_WINDOW_DAYS, Pairing } from './pairing.js';
import type { BankRow } from './payment.js';

const MIN_WITNESSES = 2;

/**
 * One format may give the day of purchase, and another the day of booking. For each other format among the
 * earlier rows, returns how many days later this file's dates usually are. Only amounts that occur once are
 * compared, since only they pair for certain.
 */
export function formatShifts(rows: readonly BankRow[], earlier: readonly BankRow[]): Map<string, number> {
  const others = earlier.filter(({ format }) => format !== rows[0]?.format);
  if (others.length === 0) return new Map();
  const pairs = new Pairing(withUniqueAmount(rows), withUniqueAmount(others)).take({
    maxDays: MATCH_WINDOW_DAYS,
    score: (row, other) => row.payeeText.likeness(other.payeeText),
  });
  const shifts = [...new Set(others.map(({ format }) => format))].map((format) => {
    const days = pairs
      .filter(([, other]) => other.format === format)
      .map(([row, other]) => daysBetween(other.date, row.date));
    return [format, days.length < MIN_WITNESSES ? 0 : median(days)] as const;
  });
  return new Map(shifts);
}

function withUniqueAmount<Row extends BankRow>(rows: readonly Row[]): Row[] {
  const counts = new Map<Money, number>();
  for (const { amount } of rows) counts.set(amount, (counts.get(amount) ?? 0) + 1);
  return rows.filter(({ amount }) => counts.get(amount) === 1);
}
