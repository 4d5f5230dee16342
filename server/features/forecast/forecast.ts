import { addMonths, earlier, later } from '../../contract/dates.js';
import type { Forecast, ForecastQuery } from '../../contract/forecast.js';
import { MAX_DATE } from '../../contract/limits.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { Subject } from '../../database/models/totals.js';
import { readBookRow } from '../../database/read-ledger.js';
import { readToday } from '../book/index.js';
import { readGoals } from '../goals/index.js';
import { Aliases } from '../matching/index.js';
import { bandAround } from './band.js';
import type { Estimates } from './estimates.js';
import type { ForecastInput } from './forecast-input.js';
import { habitsOf } from './habits/habits.js';
import { readHistory } from './habits/read-history.js';
import { ScheduleCover } from './habits/schedule-cover.js';
import { Projection } from './projection.js';
import { lastDayOf, readForecastInput } from './read-forecast-input.js';
import { findHeadroom, type Headroom } from './safe-to-spend.js';

/** Without estimates, only what is scheduled or in the log is counted. */
export interface Basis {
  readonly input: ForecastInput;
  readonly estimates?: Estimates;
}

export async function readBasis(db: DbTransaction, query: ForecastQuery, now: Date): Promise<Basis> {
  const today = await readToday(db, now);
  const to = lastDayOf(today, query.to);
  // Reads beyond `to`, since a later occurrence may already cover a month's funding or a habit.
  const { timetables, ...further } = await readForecastInput(
    db,
    today,
    earlier(later(addMonths(to, 1), addMonths(today, 3)), MAX_DATE),
  );
  const input = { ...further, to };
  if (query.basis === 'scheduled') return { input: { ...input, cards: [] } };

  const goals = await readGoals(db, now);
  const cover = new ScheduleCover(input, timetables, await Aliases.read(db));
  const habits = habitsOf(await readHistory(db, today), input, cover, goals);
  return {
    input,
    estimates: { habits, goals, monthStartDay: (await readBookRow(db)).monthStartDay },
  };
}

export function forecastOf({ input, estimates }: Basis, subject: Subject): Forecast {
  const projection = new Projection(input, estimates);
  const points = Array.from(projection.days(), (date) => ({ date, balance: projection.balanceOf(subject) }));
  return {
    points,
    band: estimates ? bandAround(points, subject, input, estimates) : [],
    rough: estimates?.habits.isRough ?? false,
    ...input.converter.missing,
  };
}

/**
 * Always looks a year ahead, whatever period the request asks for, so that all pages show the same figure.
 * The free money of all currencies is given in `currency`, which is the book's by default.
 */
export async function readHeadroom(db: DbTransaction, now: Date, currency?: string): Promise<Headroom> {
  const today = await readToday(db, now);
  return findHeadroom(await readForecastInput(db, today, lastDayOf(today), currency));
}
