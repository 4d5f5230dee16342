import { drain } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate, sumAmounts } from '../../../contract/money.js';
import type { Statement, StatementRow } from '../../../contract/statements.js';
import { emptyStatement, type LeftOutKind, listLines, quote, type ReadingContext } from '../reading.js';
import { findBalanceRows, findDetailRows, findTotalRow } from '../summary-rows.js';
import { type BalanceCheck, checkRunningBalance } from './balance-check.js';
import type { Movement } from './movements.js';

export type Balances = Pick<Statement, 'opening' | 'closing' | 'closingDate'>;

/** What the file's own figures say about a reading. `asDebt` adds up only if its balances are debts. */
export type Proof = 'addsUp' | 'asDebt' | 'none' | 'fails';

export const NO_BALANCES: Balances = { opening: null, closing: null, closingDate: null };

/** The booked rows of one account in one currency, with its balances. It uses the movements up. */
export function statementOf(
  movements: Movement[],
  stated: Balances,
  reading: ReadingContext,
): { statement: Statement; proof: Proof } {
  const check = movements.some(({ balance }) => balance !== null)
    ? checkRunningBalance(movements, stated.opening)
    : null;
  if (check) applyCheck(movements, check, stated);
  else markSummaries(movements, stated);
  const { account, currency } = movements[0]?.owner ?? {};
  const rows = bookedRows(drain(movements), reading);

  const own = signedLikeRows(stated, rows, reading);
  const running = check ? runningBalances(check, rows, reading) : NO_BALANCES;
  const { closing, closingDate } = running.closing === null || own.closingDate !== null ? own : running;
  const opening = own.opening ?? (closing === running.closing ? running.opening : null);
  const statement = { ...emptyStatement(account, currency), opening, closing, closingDate, rows };

  const hasEnds = own.opening !== null && own.closing !== null;
  if (check?.breaks.length || (hasEnds && !leadsThere(own, sumAmounts(rows))))
    return { statement, proof: 'fails' };
  if (!check?.agreed && !hasEnds) return { statement, proof: 'none' };
  const isDebt = check?.agreed ? check.sign < 0 : own !== stated;
  return { statement, proof: isDebt && !reading.options.card ? 'asDebt' : 'addsUp' };
}

function applyCheck(movements: readonly Movement[], check: BalanceCheck, stated: Balances): void {
  // The first row has no balance before it. If the other pending rows move the balance, so does that one.
  const pending = movements.filter(({ unbooked, balance }) => unbooked === 'pending' && balance !== null);
  const worths = pending.flatMap((row) => check.verdicts.get(row) ?? []);
  if (worths.length > 0 && !worths.includes(0)) for (const row of pending) row.unbooked = null;

  for (const [row, worth] of check.verdicts) {
    if (worth === 0) row.unbooked ??= 'unbooked';
    else Object.assign(row, { amount: worth, unbooked: null, unknownMark: undefined });
  }
  // Some banks mark a pending row only by leaving its balance blank. One that gives a balance a day
  // leaves booked rows blank too.
  const isInClosing =
    stated.closing !== null && check.sign * stated.closing === (check.reached ?? 0) + sumAmounts(check.tail);
  if (check.agreed > 0 && check.breaks.length === 0 && !check.hasGaps && !isInClosing)
    mark(check.tail, 'pending');
}

/** Without a running balance, the rows' own sums and the stated balances are the only evidence. */
function markSummaries(movements: readonly Movement[], stated: Balances): void {
  const booked = (): Movement[] => movements.filter(({ unbooked }) => !unbooked);
  if (leadsThere(stated, sumAmounts(booked()))) return;
  const pending = movements.filter(({ unbooked }) => unbooked === 'pending');
  if (leadsThere(stated, sumAmounts(booked()) + sumAmounts(pending))) {
    mark(pending, null);
    return;
  }
  mark(findBalanceRows(booked()), 'balance');
  mark(findDetailRows(booked()), 'detail');
  const total = findTotalRow(booked());
  if (total) mark([total], 'total');
}

function mark(rows: readonly Movement[], kind: LeftOutKind | null): void {
  for (const row of rows) row.unbooked = kind;
}

function leadsThere({ opening, closing }: Balances, change: Money): boolean {
  return opening !== null && closing !== null && opening + change === closing;
}

function bookedRows(movements: Iterable<Movement>, reading: ReadingContext): StatementRow[] {
  const rows: StatementRow[] = [];
  for (const {
    date,
    amount,
    description,
    payee,
    line,
    bankId,
    purchasedOn,
    unbooked,
    unknownMark,
  } of movements) {
    if (unbooked) reading.leaveOut(line, unbooked);
    else if (unknownMark !== undefined)
      reading.reject(
        line,
        unknownMark === '' ? msg('file.noSign') : msg('file.unknownMark', { text: quote(unknownMark) }),
      );
    else if (purchasedOn) rows.push({ date, amount, description, payee, line, bankId, purchasedOn });
    else rows.push({ date, amount, description, payee, line, bankId });
  }
  return rows;
}

function runningBalances(
  { agreed, breaks, reached, tail }: BalanceCheck,
  rows: readonly StatementRow[],
  reading: ReadingContext,
): Balances {
  if (breaks.length > 0)
    reading.reportMismatch(msg('file.runningBalanceBreaks', listLines(breaks.toSorted((a, b) => a - b))));
  // One balance alone does not show whether a card counts its debt as positive.
  if (reached === null || breaks.length > agreed || (agreed === 0 && reading.options.card))
    return NO_BALANCES;
  const closing = reached + sumAmounts(tail.filter(({ unbooked }) => !unbooked));
  return { opening: breaks.length > 0 ? null : closing - sumAmounts(rows), closing, closingDate: null };
}

/** Negates the stated balances if they count a debt as positive. */
function signedLikeRows(stated: Balances, rows: readonly StatementRow[], reading: ReadingContext): Balances {
  const { opening, closing, closingDate } = stated;
  if (closing === null) return stated;
  if (opening === null) return reading.options.card && closing > 0 ? NO_BALANCES : stated;
  const isDebt = opening !== closing && opening - closing === sumAmounts(rows);
  return isDebt ? { opening: negate(opening), closing: negate(closing), closingDate } : stated;
}
