import { isDeepStrictEqual } from 'node:util';
import type { ZodType } from 'zod';
import type { LinkProblem } from '../../../contract/bank-links.js';
import { byDate, daysBetween, type IsoDate } from '../../../contract/dates.js';
import type { ImportRow } from '../../../contract/imports.js';
import { MAX_AMOUNT } from '../../../contract/limits.js';
import { groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { minorDigits, type Money, parseDecimal } from '../../../contract/money.js';
import { Refusal } from '../../../contract/refusal.js';
import { parseJson } from '../../../contract/text.js';
import { tidyRow, tidyText } from '../../../formats/statements/tidy-row.js';
import type { RemoteAnswer } from '../../../network/remote.js';
import { problemOf } from './provider.js';

const NO_ID = /^(?:not ?provided|nonref|0*)$/i;
const MAX_MESSAGE_LENGTH = 300;
/** A bank ahead of the book's time zone, or over a weekend, books a few days ahead. */
const MAX_DAYS_AHEAD = 4;

export function parsedReply<Data>(schema: ZodType<Data>, { host, body }: RemoteAnswer): Data {
  const result = schema.safeParse(parseJson(body));
  if (result.success) return result.data;
  throw new Refusal('service_failed', msg('remote.nonsense', { host }));
}

/** A provider's own message, without any secret that it may repeat. */
export function providerText(text: string, secrets: readonly string[]): string {
  const cleaned = secrets.filter(Boolean).reduce((left, secret) => left.replaceAll(secret, '…'), text);
  return tidyText(cleaned, MAX_MESSAGE_LENGTH);
}

/** Null for what is no decimal number, has more decimals than the currency, or is too large. */
export function moneyIn(currency: string, text: string): Money | null {
  const amount = parseDecimal(text.trim(), minorDigits(currency));
  return amount !== null && Math.abs(amount) <= MAX_AMOUNT ? amount : null;
}

/** A row as a provider gives it. Null stands for what cannot be read. */
export interface RawRow {
  readonly date: IsoDate | null;
  readonly purchasedOn: IsoDate | null;
  readonly amount: Money | null;
  readonly payee: string;
  readonly text: string;
  readonly id: string;
}

/** The sound rows, each once, cleaned as those of a file are. The others make a notice. */
export function soundRows(
  raw: readonly RawRow[],
  name: string,
  today: IsoDate,
): { rows: ImportRow[]; problems: LinkProblem[] } {
  const rows: ImportRow[] = [];
  let count = 0;
  for (const { date, purchasedOn, amount, payee, text, id } of withoutRepeats(raw)) {
    if (date === null || amount === null || daysBetween(today, date) > MAX_DAYS_AHEAD) {
      count += 1;
      continue;
    }
    const row = { date, amount, payee, description: text, bankId: id, line: 0 };
    tidyRow(row);
    rows.push({
      date,
      amount,
      payee: row.payee,
      description: row.description,
      bankId: row.bankId,
      ...(purchasedOn && purchasedOn < date && { purchasedOn }),
    });
  }
  return {
    rows: rows.sort(byDate),
    problems: count > 0 ? [problemOf('notice', msg('link.badRows', { name, count }))] : [],
  };
}

/** Requests overlap, and some banks repeat a row. Only an id that no other row has shows that. */
function withoutRepeats(raw: readonly RawRow[]): RawRow[] {
  const byId = groupBy(raw, ({ id }) => id);
  const ownIds = new Set(
    [...byId].flatMap(([id, rows]) =>
      !NO_ID.test(id) && rows.every((row) => isDeepStrictEqual(row, rows[0])) ? id : [],
    ),
  );
  return raw.filter((row) => !ownIds.has(row.id) || byId.get(row.id)?.[0] === row);
}
