import { currencyOfLog } from '@contract/currencies';
import type { Words } from '../../entries/book-words';
import {
  FILTER_NAMES,
  KIND_LABELS,
  type LogQuery,
  SORT_LABELS,
  STATE_LABELS,
} from '../../entries/log-filter';

export interface FilterChip {
  readonly name: keyof LogQuery;
  readonly text: string;
}

type Describers = {
  readonly [Name in keyof Required<LogQuery>]: (value: NonNullable<LogQuery[Name]>) => string;
};

/** Each filter in words, but for the search, which shows in its own field. */
export function filterChips(filter: LogQuery, words: Words): FilterChip[] {
  const describers: Describers = {
    q: () => '',
    accountId: (id) => words.account(id),
    realAccountId: (id) => `Through ${words.realAccount(id)}`,
    withMoves: () => '',
    sort: (order) => SORT_LABELS[order],
    kind: (kinds) => kinds.map((kind) => KIND_LABELS[kind]).join(', '),
    withoutCapital: (isLeftOut) => (isLeftOut ? 'Not into loans or assets' : ''),
    from: (date) => `From ${words.day(date)}`,
    to: (date) => `Until ${words.day(date)}`,
    payee: (payee) => payee || 'No payee',
    tag: (tag) => (tag ? `#${tag}` : 'No tag'),
    minAmount: (amount) => `${words.money(amount, currencyOfLog(words.known(), filter))} or more`,
    maxAmount: (amount) => `${words.money(amount, currencyOfLog(words.known(), filter))} or less`,
    needsReview: (needed) => (needed ? 'To review' : 'Reviewed'),
    hasAttachment: (has) => (has ? 'With a receipt' : 'Without a receipt'),
    state: (state) => STATE_LABELS[state],
  };
  const describe = <Name extends keyof LogQuery>(name: Name, value: LogQuery[Name]): string =>
    value === undefined ? '' : describers[name](value);
  return FILTER_NAMES.map((name) => ({ name, text: describe(name, filter[name]) })).filter(
    ({ text }) => text,
  );
}
