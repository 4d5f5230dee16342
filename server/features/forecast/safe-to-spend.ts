import { addDays, addMonths, earlier, type IsoDate, later } from '../../contract/dates.js';
import type { SafeToSpend, SafeToSpendLine } from '../../contract/forecast.js';
import { MAX_DATE } from '../../contract/limits.js';
import { type Money, sumAmounts } from '../../contract/money.js';
import type { Posting } from '../../contract/transactions.js';
import { connectedAccount, isBankOrWallet, type Ledger } from '../../ledger/ledger.js';
import { netOf, type PendingOccurrence } from '../schedules/index.js';
import { type ForecastEvent, type ForecastInput, MAX_DAYS_LATE, worthOf } from './forecast-input.js';
import { freeMoneyLines } from './free-money.js';
import { Projection } from './projection.js';

/** A main income is at least half of the next two months' largest income, and a tenth of a month's bills. */
const SHARE_OF_LARGEST = 0.5;
const SHARE_OF_BILLS = 0.1;

/** The free money and the accounts' balances now, or at the end of a day. */
export interface Moment {
  readonly date: IsoDate;
  readonly free: Money;
  readonly balances: ReadonlyMap<number, Money>;
}

export interface Headroom {
  readonly safeToSpend: SafeToSpend;
  /** Now, and then each day that was looked at. */
  readonly moments: readonly Moment[];
}

/**
 * How much can be spent today so that every bill stays payable. That is the lowest point of the free money
 * up to a month after the next main income, since that income may not cover the bills that follow it.
 */
export function findHeadroom(all: ForecastInput): Headroom {
  const { today } = all;
  const input = {
    ...all,
    occurrences: all.occurrences.flatMap((due) => withLateIncomePutOff(due, today)),
  };
  const nextIncomeOn = findMainIncome(input);
  const monthOn = addMonths(nextIncomeOn ?? today, 1);
  const projection = new Projection({
    ...input,
    to: earlier(nextIncomeOn ? addDays(monthOn, -1) : monthOn, MAX_DATE),
  });

  const lines: SafeToSpendLine[] = freeMoneyLines(projection, input).map((line) => ({
    ...line,
    scheduleId: null,
    date: null,
  }));
  const freeNow = sumAmounts(lines);
  let free = freeNow;
  const momentOn = (date: IsoDate): Moment => ({ date, free, balances: balancesOf(projection) });
  const observe = (event: ForecastEvent): void => {
    const amount = sumAmounts(freeMoneyLines(projection, input)) - free;
    if (amount !== 0) lines.push({ ...describe(event, input.ledger), amount });
    free += amount;
  };

  const moments = [momentOn(today)];
  let lowest = { date: today, amount: free, lineCount: lines.length };
  for (const date of projection.days(observe)) {
    moments.push(momentOn(date));
    if (free < lowest.amount) lowest = { date, amount: free, lineCount: lines.length };
  }
  const through = later(lowest.date, nextIncomeOn ? addDays(nextIncomeOn, -1) : earlier(monthOn, MAX_DATE));
  return {
    safeToSpend: {
      amount: lowest.amount,
      through,
      nextIncomeOn,
      free: freeNow,
      lines: lines.slice(0, lowest.lineCount),
      ...input.converter.missing,
    },
    moments,
  };
}

/**
 * A late income is expected once its week of grace is over. If it is later still, it is left out: it may
 * never come, or be in the log under another name.
 */
function withLateIncomePutOff(occurrence: PendingOccurrence, today: IsoDate): PendingOccurrence[] {
  if (occurrence.date >= today || netOf(occurrence.transaction) <= 0) return [occurrence];
  const date = addDays(occurrence.date, MAX_DAYS_LATE + 1);
  return date > today ? [{ ...occurrence, date }] : [];
}

/**
 * The day of the next main income. Small incomes are skipped, so that a little interest does not end the
 * period before the rent is paid.
 */
function findMainIncome(input: ForecastInput): IsoDate | null {
  const { ledger, today } = input;
  const isEveryday = ({ realAccountId }: Posting): boolean => isBankOrWallet(ledger, realAccountId);
  const incomes: { date: IsoDate; amount: Money }[] = [];
  let bills = 0;
  const observe = ({ date, isIncome, postings }: ForecastEvent): void => {
    const amount = worthOf(input, postings.filter(isEveryday));
    if (isIncome && amount > 0 && date > today) incomes.push({ date, amount });
    if (amount < 0 && date <= addMonths(today, 1)) bills -= amount;
  };
  const soon = addMonths(today, 2);
  const mainIncome = (): IsoDate | null => {
    const largest = incomes.reduce(
      (most, { date, amount }) => (date <= soon ? Math.max(most, amount) : most),
      0,
    );
    return (
      incomes.find(({ amount }) => amount >= largest * SHARE_OF_LARGEST && amount >= bills * SHARE_OF_BILLS)
        ?.date ?? null
    );
  };
  for (const date of new Projection(input).days(observe)) if (date >= soon && mainIncome()) break;
  return mainIncome();
}

function describe(
  { kind, date, occurrence, cardId }: ForecastEvent,
  ledger: Ledger,
): Omit<SafeToSpendLine, 'amount'> {
  const line = { accountId: null, scheduleId: null, date, text: '' };
  if (occurrence) {
    const { payee, description } = occurrence.transaction;
    return {
      ...line,
      kind: 'scheduled',
      scheduleId: occurrence.scheduleId,
      date: occurrence.date,
      text: payee ?? description,
    };
  }
  const card = connectedAccount(ledger, cardId ?? 0);
  return kind === 'cardPayment' && card
    ? { ...line, kind, accountId: card.id, text: card.name }
    : { ...line, kind: 'recorded' };
}

function balancesOf({ ledger }: Projection): Map<number, Money> {
  return new Map([...ledger.accounts.keys()].map((id) => [id, ledger.holdings.balanceOf(id)]));
}
