// What a household usually does without a schedule. docs/schedules-and-forecast.md gives the rules.
import { amountCurrency, convertedCurrency } from '../../../contract/currencies.js';
import { daysBetween, type IsoDate } from '../../../contract/dates.js';
import type { Goal } from '../../../contract/goals.js';
import { groupBy } from '../../../contract/lists.js';
import { type Money, sumAmounts } from '../../../contract/money.js';
import type { Posting } from '../../../contract/transactions.js';
import type { LedgerRows } from '../../../database/read-ledger.js';
import { isMixed } from '../../../ledger/currencies.js';
import { findHome } from '../../../ledger/draw.js';
import type { Flow } from '../../../ledger/flow.js';
import {
  connectedAccount,
  isBankOrWallet,
  isCard,
  type Ledger,
  namedAccount,
} from '../../../ledger/ledger.js';
import type { ForecastInput } from '../forecast-input.js';
import { payingHolding } from '../main-bank.js';
import type { History, PastFlow } from './history.js';
import { withTransfersNetted } from './net-transfers.js';
import { withoutOutsized } from './outsized.js';
import { type Pace, type Path, postingsAlong } from './path.js';
import { findRegular } from './regular.js';
import type { ScheduleCover } from './schedule-cover.js';

const MIN_HISTORY_DAYS = 60;
const TRIP_OVER_DAYS = 45;
const DAYS_PER_MONTH = 365.25 / 12;

export interface Sample extends Path {
  readonly date: IsoDate;
  readonly amount: Money;
}

export interface Habits {
  readonly paces: readonly Pace[];
  /** Payments that keep to an interval, on the days on which they are next expected. */
  readonly repeats: ReadonlyMap<IsoDate, readonly Sample[]>;
  /** The payments behind the paces, to tell how much they vary. */
  readonly samples: readonly Sample[];
  readonly historyDays: number;
  /** By pot, the connected account that last put money into it. */
  readonly funderIds: ReadonlyMap<number, number>;
  readonly isRough: boolean;
}

export function habitsOf(
  history: History,
  input: ForecastInput,
  cover: ScheduleCover,
  goals: readonly Goal[],
): Habits {
  const { ledger, today } = input;
  const historyDays = daysBetween(history.from, today) + 1;
  const funderIds = fundersOf(ledger, history.flows);
  if (historyDays < MIN_HISTORY_DAYS && !history.isCut) {
    const paces = pacesOfGoals(input, cover, goals, funderIds);
    return { paces, repeats: new Map(), samples: [], historyDays, funderIds, isRough: true };
  }

  const fundedIds = new Set<number | null>(
    goals
      .filter(({ kind, status }) => kind !== 'amount' && status !== 'expired')
      .map(({ accountId }) => accountId),
  );
  // Funding and card bills are worked out from goals and balances.
  const isWorkedOut = ({ sourceId, targetId }: Flow): boolean =>
    sourceId !== null &&
    (fundedIds.has(targetId) || isCard(ledger, ledger.accounts.get(targetId ?? 0)?.realAccountId ?? 0));
  const { repeats, others } = findRegular(
    cover.uncovered(withoutPastTrips(history.flows, input)).filter((flow) => !isWorkedOut(flow)),
    input,
    cover,
  );
  const samples = withoutOutsized(others, { from: history.from, to: today }, input.converter).flatMap(
    (flow) => sampleOf(ledger, flow),
  );

  const daysKnown = ({ from, to }: Path): number => {
    const since = history.knownFrom.get((from ?? to)?.realAccountId ?? 0) ?? history.from;
    return Math.min(historyDays, Math.max(MIN_HISTORY_DAYS, daysBetween(since, today) + 1));
  };
  const paces = [...groupBy(samples, ({ from, to }) => JSON.stringify([from, to])).values()].map((group) => {
    const [{ from, to }] = group;
    return { from, to, perDay: sumAmounts(group) / daysKnown({ from, to }) };
  });
  const repeated = repeats.flatMap((flow) => sampleOf(ledger, flow));
  return {
    paces: withTransfersNetted(ledger, paces),
    repeats: groupBy(repeated, ({ date }) => date),
    samples,
    historyDays,
    funderIds,
    isRough: false,
  };
}

/** What a day usually brings. The running sums are rounded, so that a few cents a day are not lost. */
export function usualPostings(
  { paces, repeats }: Habits,
  today: IsoDate,
  date: IsoDate,
  roomIn: (realAccountId: number) => Money,
): Posting[] {
  const days = daysBetween(today, date);
  if (days === 0) return [];
  const postings: Posting[] = [];
  const add = ({ from, to }: Path, amount: Money): void => {
    postings.push(
      ...postingsAlong({ from, to, amount: to ? Math.min(amount, roomIn(to.realAccountId)) : amount }),
    );
  };
  for (const pace of paces) add(pace, Math.round(pace.perDay * days) - Math.round(pace.perDay * (days - 1)));
  for (const repeat of repeats.get(date) ?? []) add(repeat, repeat.amount);
  return postings;
}

/** With too little history, a pot is assumed to spend its monthly goal, less its scheduled bills. */
function pacesOfGoals(
  { ledger }: ForecastInput,
  cover: ScheduleCover,
  goals: readonly Goal[],
  funderIds: Habits['funderIds'],
): Habits['paces'] {
  return goals.flatMap(({ accountId, kind, amount }) => {
    const bankId = ledger.accounts.get(funderIds.get(accountId) ?? 0)?.realAccountId ?? null;
    const from = payingHolding(ledger, accountId, bankId);
    const perDay = amount / DAYS_PER_MONTH - cover.paidPerDayBy(accountId);
    return (kind === 'monthly' || kind === 'refill') && from && perDay > 0 ? [{ from, perDay }] : [];
  });
}

/** A foreign currency that has not been used of late belongs to a trip, which is no habit. */
function withoutPastTrips(flows: readonly PastFlow[], { ledger, today }: ForecastInput): readonly PastFlow[] {
  if (!isMixed(ledger)) return flows;
  const currenciesOf = (flow: PastFlow): string[] => [
    amountCurrency(ledger, flow),
    convertedCurrency(ledger, flow),
  ];
  const recent = flows.filter(({ date }) => daysBetween(date, today) <= TRIP_OVER_DAYS);
  const inUse = new Set([ledger.currency, ...recent.flatMap(currenciesOf)]);
  return flows.filter((flow) => currenciesOf(flow).every((currency) => inUse.has(currency)));
}

function fundersOf(ledger: Ledger, flows: readonly PastFlow[]): Map<number, number> {
  const funderIds = new Map<number, number>();
  for (const { sourceId, targetId } of flows.toReversed()) {
    const bankId = ledger.accounts.get(sourceId ?? 0)?.realAccountId;
    if (sourceId && targetId && bankId && isBankOrWallet(ledger, bankId)) funderIds.set(targetId, sourceId);
  }
  return funderIds;
}

/**
 * Skips a transfer to or from an archived account. Its spending is kept, and goes through an open account.
 */
function sampleOf(ledger: LedgerRows, flow: PastFlow): Sample[] {
  const { date, amount, sourceId, targetId, realAccountId } = flow;
  const [source, target] = [sourceId, targetId].map((id) => ledger.accounts.get(id ?? 0));
  if (source && target && (source.archived || target.archived)) return [];
  if ((flow.convertedAmount ?? null) !== null)
    return withinCurrencies(ledger, flow).flatMap((part) => sampleOf(ledger, part));
  const from = source && payingHolding(ledger, source.id, realAccountId ?? target?.realAccountId ?? null);
  const to = target && payingHolding(ledger, target.id, from?.realAccountId ?? realAccountId);
  return (from ?? to) ? [{ date, amount, from, to }] : [];
}

/** A flow across two currencies, as one flow in each. */
function withinCurrencies(ledger: LedgerRows, flow: PastFlow): PastFlow[] {
  const { sourceId, targetId, realAccountId } = flow;
  const given = { ...flow, convertedAmount: null };
  const converted = { ...given, amount: flow.convertedAmount ?? 0, realAccountId: null };
  if (sourceId !== null && targetId !== null)
    return [
      { ...given, targetId: null },
      { ...converted, sourceId: null },
    ];
  const payerId = connectedAccount(ledger, realAccountId ?? 0)?.id;
  const homeId = findHome(ledger, namedAccount(ledger, sourceId ?? targetId ?? 0, 'sourceId'))?.accountId;
  if (!payerId || !homeId) return [];
  return sourceId === null
    ? [
        { ...given, targetId: payerId },
        { ...converted, sourceId: homeId },
      ]
    : [
        { ...given, sourceId: payerId },
        { ...converted, targetId: homeId },
      ];
}
