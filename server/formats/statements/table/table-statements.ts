import type { IsoDate } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate, sumAmounts } from '../../../contract/money.js';
import type { Statement } from '../../../contract/statements.js';
import { emptyStatement, listLines, type ReadingContext } from '../reading.js';
import type { Movement } from './movements.js';
import { withoutPendingTail } from './pending-tail.js';
import { agreement, balanceChanges, trace, withOppositeAmounts } from './running-balance.js';

export type Balances = Pick<Statement, 'opening' | 'closing' | 'closingDate'>;

/**
 * One statement for each account and currency. Balances from the title or footer are used only if the table
 * has a single statement.
 */
export function tableStatements(
  movements: readonly Movement[],
  stated: Balances,
  reading: ReadingContext,
): Statement[] {
  const groups = new Map<string, Movement[]>();
  for (const movement of movements) {
    const key = `${movement.currency ?? ''} ${movement.account ?? ''}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(movement);
  }
  if (groups.size === 0) return [{ ...emptyStatement(), ...stated }];

  return [...groups.values()].map((all) => {
    const group = withoutPendingTail(all, reading);
    const running = runningBalances(group, reading);
    const own = groups.size === 1 ? signedLikeRows(stated, group, reading) : emptyStatement();
    const { closing, closingDate } = running.closing === null || own.closingDate !== null ? own : running;
    return {
      ...emptyStatement(group[0]?.account, group[0]?.currency),
      opening: own.opening ?? (closing === running.closing ? running.opening : null),
      closing,
      closingDate,
      rows: group.map(({ date, amount, description, payee, line, bankId }) => ({
        date,
        amount,
        description,
        payee,
        line,
        bankId,
      })),
    };
  });
}

/**
 * Takes the signs of unsigned amounts from the running balance. Null unless that balance
 * goes both up and down.
 */
export function signedByBalance(
  movements: readonly Movement[],
  opening: Money | null,
  reading: ReadingContext,
): Movement[] | null {
  if (movements.some(({ amount }) => amount < 0)) return null;
  const [inOrder, changes] = bestChanges(movements, opening);
  const known = changes.filter((change) => change !== null);
  const goesBothWays = known.some((change) => change < 0) && known.some((change) => change > 0);
  if (!goesBothWays || known.length < movements.length / 2) return null;

  const signed = inOrder.flatMap((movement, at) => {
    const amount = changes[at] ?? null;
    if (amount === null) reading.reject(movement.line, msg('file.noSign'));
    return amount === null ? [] : [{ ...movement, amount }];
  });
  return signed.sort((a, b) => a.line - b.line);
}

function bestChanges(
  movements: readonly Movement[],
  opening: Money | null,
): [readonly Movement[], (Money | null)[]] {
  const reversed = movements.toReversed();
  const [forward, backward] = [balanceChanges(movements, opening), balanceChanges(reversed, opening)];
  return backward.filter(Boolean).length > forward.filter(Boolean).length
    ? [reversed, backward]
    : [movements, forward];
}

function runningBalances(movements: readonly Movement[], reading: ReadingContext): Balances {
  if (movements.every(({ balance }) => balance === null)) return emptyStatement();
  // A card may show its debt as a positive balance.
  const isDebt = agreement(withOppositeAmounts(movements)) > agreement(movements);
  const steps = oldestFirst(
    isDebt
      ? movements.map((row) => ({ ...row, balance: row.balance === null ? null : negate(row.balance) }))
      : movements,
  );
  const { agreed, breaks } = trace(steps);
  if (breaks.length > 0) {
    const lines = breaks.map((at) => steps[at]?.line ?? 0).sort((a, b) => a - b);
    reading.warn(msg('file.runningBalanceBreaks', listLines(lines)));
  }
  if (breaks.length > agreed || (agreed === 0 && reading.options.card)) return emptyStatement();

  const lastAt = steps.findLastIndex(({ balance }) => balance !== null);
  const closing = (steps[lastAt]?.balance ?? 0) + sumAmounts(steps.slice(lastAt + 1));
  return { opening: breaks.length > 0 ? null : closing - sumAmounts(steps), closing, closingDate: null };
}

function oldestFirst(movements: readonly Movement[]): readonly Movement[] {
  const reversed = movements.toReversed();
  const lead = trace(movements).agreed - trace(reversed).agreed;
  const firstDate = (rows: readonly Movement[]): IsoDate => rows[0]?.date ?? '';
  return lead > 0 || (lead === 0 && firstDate(movements) <= firstDate(reversed)) ? movements : reversed;
}

/** Negates the stated balances if they count a debt as positive. */
function signedLikeRows(stated: Balances, movements: readonly Movement[], reading: ReadingContext): Balances {
  const { opening, closing, closingDate } = stated;
  if (closing === null) return stated;
  if (opening === null) return reading.options.card && closing > 0 ? emptyStatement() : stated;
  const isDebt = opening !== closing && opening - closing === sumAmounts(movements);
  return isDebt ? { opening: negate(opening), closing: negate(closing), closingDate } : stated;
}
