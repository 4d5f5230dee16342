import { isIsoDate } from '@contract/dates';
import type { MovementState } from '@contract/entries';
import type { KindFilter, LogFilter, LogOrder } from '@contract/log';

/** Which rows the log shows, and in what order. */
export type LogQuery = LogFilter & { readonly sort?: LogOrder };

export const SORT_LABELS: Readonly<Record<LogOrder, string>> = {
  '-date': 'Newest first',
  date: 'Oldest first',
  amount: 'Largest expense first',
  '-amount': 'Largest income first',
  payee: 'Payee, A to Z',
  '-payee': 'Payee, Z to A',
};

export const KIND_LABELS: Readonly<Record<KindFilter, string>> = {
  expense: 'Expenses',
  income: 'Income',
  refund: 'Refunds',
  transfer: 'Transfers',
  capital: 'Into loans and assets',
  valuation: 'New values of assets',
  opening: 'Opening balances',
};

export const STATE_LABELS: Readonly<Record<MovementState, string>> = {
  uncleared: 'Uncleared',
  cleared: 'Cleared',
  reconciled: 'Reconciled',
};

export function readWholeNumber(text: string): number | undefined {
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

function readIsoDate(text: string): string | undefined {
  return isIsoDate(text) ? text : undefined;
}

function readFlag(text: string): boolean | undefined {
  return ['true', 'false'].includes(text) ? text === 'true' : undefined;
}

function readKinds(text: string): KindFilter[] | undefined {
  const kinds = text.split(',').filter((kind): kind is KindFilter => Object.hasOwn(KIND_LABELS, kind));
  return kinds.length > 0 ? kinds : undefined;
}

const READERS: { readonly [Name in keyof Required<LogQuery>]: (text: string) => LogQuery[Name] } = {
  q: (text) => text || undefined,
  accountId: readWholeNumber,
  realAccountId: readWholeNumber,
  withMoves: readFlag,
  kind: readKinds,
  withoutCapital: readFlag,
  from: readIsoDate,
  to: readIsoDate,
  payee: (text) => text,
  tag: (text) => text,
  minAmount: readWholeNumber,
  maxAmount: readWholeNumber,
  needsReview: readFlag,
  hasAttachment: readFlag,
  state: (text) => (Object.hasOwn(STATE_LABELS, text) ? (text as MovementState) : undefined),
  sort: (text) => (Object.hasOwn(SORT_LABELS, text) ? (text as LogOrder) : undefined),
};

export const FILTER_NAMES = Object.keys(READERS) as (keyof LogQuery)[];

/** The filter in a URL's query, whose parameters are named as the API's are. What makes no sense is left out. */
export function fromParams(params: Readonly<Record<string, unknown>>): LogQuery {
  const fields = FILTER_NAMES.flatMap((name) => {
    const text = params[name];
    const value = typeof text === 'string' ? READERS[name](text) : undefined;
    return value === undefined ? [] : [[name, value] as const];
  });
  return Object.fromEntries(fields);
}

export function toParams(filter: LogQuery): Record<string, string> {
  return Object.fromEntries(
    FILTER_NAMES.flatMap((name) => (filter[name] === undefined ? [] : [[name, String(filter[name])]])),
  );
}

export function toQueryString(filter: LogQuery): string {
  return new URLSearchParams(toParams(filter)).toString();
}
