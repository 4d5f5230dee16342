import { BANK_LINKS } from './messages/bank-links.js';
import { FIELD_ERRORS } from './messages/fields.js';
import type { Amount, Formats, Message, Wordings } from './messages/formats.js';
import { HISTORY } from './messages/history.js';
import { MOVING_IN } from './messages/moving-in.js';
import { REFUSALS } from './messages/refusals.js';
import { REPORT_NAMES } from './messages/reports.js';
import { RESTORE_FAULTS } from './messages/restore.js';
import { SERVER_REFUSALS } from './messages/server.js';
import { STATEMENT_NOTES } from './messages/statements.js';
import { minorDigits, type Money, moneyFormatter, toDecimal } from './money.js';
import { groupDigits } from './text.js';

export type { Amount, Message } from './messages/formats.js';

const ENGLISH = {
  ...REFUSALS,
  ...FIELD_ERRORS,
  ...SERVER_REFUSALS,
  ...HISTORY,
  ...STATEMENT_NOTES,
  ...MOVING_IN,
  ...BANK_LINKS,
  ...RESTORE_FAULTS,
  ...REPORT_NAMES,
};

export type MessageKey = keyof typeof ENGLISH;

export type MessageValues<Key extends MessageKey> = (typeof ENGLISH)[Key] extends (
  values: infer Values,
  formats: Formats,
) => string
  ? [values: Values]
  : [];

/** Makes a message. The compiler checks the values against the key's wording in `messages/`. */
export function msg<Key extends MessageKey>(key: Key, ...[values]: MessageValues<Key>): Message {
  return { key, values: { ...(values as object | undefined) } };
}

/** A page that is older than its server may meet a key that it has no wording for. */
export function isKnownMessage({ key }: Message): boolean {
  return Object.hasOwn(ENGLISH, key);
}

/** Returns a function that builds sentences with a reader's way of writing amounts, dates and numbers. */
export function messageFormatter(
  own: Pick<Formats, 'money' | 'decimal' | 'date' | 'number'>,
): (message: Message) => string {
  const formats: Formats = {
    ...own,
    count: (count, noun) => `${own.number(count)} ${noun}${count === 1 ? '' : 's'}`,
    text({ key, values }) {
      const wording = (ENGLISH as Wordings)[key] ?? key;
      return typeof wording === 'string' ? wording : wording(values as never, formats);
    },
  };
  return (message) => formats.text(message);
}

/** The sentence as the API and the commands give it, with ISO dates. */
export const inEnglish = messageFormatter({
  money: amountFormatter('en'),
  decimal: ({ amount, currency }) => toDecimal(amount, minorDigits(currency)),
  date: (date) => date,
  number: groupDigits,
});

export function amountFormatter(locale: string): (amount: Amount) => string {
  // Making a formatter would cost a write more than all its queries.
  const formatters = new Map<string, (amount: Money) => string>();
  return ({ amount, currency }) => {
    const format = formatters.get(currency) ?? moneyFormatter(currency, locale);
    formatters.set(currency, format);
    return format(amount);
  };
}
