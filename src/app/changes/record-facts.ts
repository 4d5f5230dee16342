import type { RealAccountKind } from '@contract/accounts';
import type { ChangedRecord } from '@contract/changes';
import { accountCurrency, amountCurrency, convertedCurrency } from '@contract/currencies';
import { isIsoDate } from '@contract/dates';
import type { Entry } from '@contract/entries';
import { ACCOUNT_KINDS } from '../book/accounts/account-kinds';
import { entryFacts, type Facts, type Words } from '../transactions';

type RecordState = Record<string, unknown>;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  entry: 'Transaction',
  doubt: 'Possible duplicate',
  droppedRow: 'Earlier bank row',
  payeeAlias: 'Bank’s name for a payee',
  payeePot: 'Default pot',
  realAccount: 'Real account',
  schedule: 'Recurring transaction',
};
const FIELD_NAMES: Readonly<Record<string, string>> = {
  payeeKey: 'Payee',
  potGroup: 'Group',
  transferRealAccountId: 'Transfer with',
  sourceId: 'From',
  targetId: 'To',
  monthStartDay: 'Month starts on day',
};
const BOOKKEEPING_FIELDS = ['id', 'version', 'revision', 'divisor'];

/** `monthStartDay` becomes "Month start day". */
function spellOut(name: string): string {
  const spaced = name.replace(/Id$/, '').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

// All kinds of record name their fields alike, so the name tells whether a number is money or an id.
function describeNumber(name: string, value: number, words: Words, owner: RecordState): string {
  if (/realAccountId$/i.test(name)) return words.realAccount(value);
  if (/(account|pot|source|target)Id$/i.test(name)) return words.account(value);
  return /(amount|balance|payment)$/i.test(name)
    ? words.money(value, currencyIn(owner, name, words))
    : String(value);
}

/** A real account names its currency, a goal its pot, and a schedule's part its two sides. Rules are in the book's. */
function currencyIn(owner: RecordState, name: string, words: Words): string {
  const { currency, kind, accountId } = owner as {
    currency?: string | null;
    kind?: string;
    accountId?: number;
  };
  if (kind !== undefined && accountId) return accountCurrency(words.known(), accountId);
  return currency ?? (name === 'convertedAmount' ? convertedCurrency : amountCurrency)(words.known(), owner);
}

function describeValue(name: string, value: unknown, words: Words, owner: RecordState): string {
  if (typeof value === 'number') return describeNumber(name, value, words, owner);
  if (typeof value === 'string') return isIsoDate(value) ? words.day(value) : value;
  if (Array.isArray(value)) return value.map((item) => describeValue(name, item, words, owner)).join('; ');
  if (typeof value !== 'object' || value === null) return value ? 'Yes' : '';
  return Object.entries(genericFacts(value as RecordState, words, owner))
    .filter(([, text]) => text)
    .map(([label, text]) => `${label}: ${text}`)
    .join(', ');
}

function genericFacts(state: RecordState, words: Words, outer: RecordState = {}): Facts {
  const owner = { currency: outer['currency'], ...state };
  return Object.fromEntries(
    Object.entries(state)
      .filter(([name]) => !BOOKKEEPING_FIELDS.includes(name))
      .map(([name, value]) => [
        FIELD_NAMES[name] ?? spellOut(name),
        describeValue(name, value, words, owner),
      ]),
  );
}

function factsOf(type: string, state: RecordState, words: Words): Facts {
  if (type === 'entry') return entryFacts(state as Entry, words);
  const facts = genericFacts(state, words);
  return type === 'realAccount'
    ? { ...facts, Kind: ACCOUNT_KINDS[state['kind'] as RealAccountKind].label }
    : facts;
}

export interface DescribedRecord {
  readonly heading: string;
  readonly before: Facts | null;
  readonly after: Facts | null;
  /** The transaction that the log can show. */
  readonly entryId: number | null;
}

export function describeRecord({ type, id, before, after }: ChangedRecord, words: Words): DescribedRecord {
  const latest = after ?? before ?? {};
  const noun =
    type === 'account' && latest['realAccountId'] === null ? 'Pot' : (TYPE_NAMES[type] ?? spellOut(type));
  const title = [latest['name'], latest['payee'], latest['description']].find(
    (text): text is string => typeof text === 'string' && text !== '',
  );
  const verb = before && after ? 'changed' : after ? 'added' : 'deleted';
  return {
    heading: `${noun} ${verb}${title ? `: ${title}` : ''}`,
    before: before && factsOf(type, before, words),
    after: after && factsOf(type, after, words),
    entryId: type === 'entry' ? id : null,
  };
}
