import type { ZodType } from 'zod';
import { isIsoDate, type IsoDate } from '../../contract/dates.js';
import { MAX_ACCOUNTS } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import { isCurrency } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { quote } from '../statements/reading.js';
import { tidyText } from '../statements/tidy-row.js';

/** `where` helps to find the value in the file: a line, or a transaction's payee. */
export function badValue(what: 'Amount' | 'Date', text: string, where: string): Refusal {
  return new Refusal('unreadable_file', msg(`moveIn.bad${what}`, { text: quote(text), where }));
}

export function damaged(detail: string): Refusal {
  return new Refusal('unreadable_file', msg('moveIn.damaged', { detail: tidyText(detail, 120) }));
}

export function badLine(line: number): Refusal {
  return new Refusal('unreadable_file', msg('moveIn.badLine', { line }));
}

export function unknownFile(): Refusal {
  return new Refusal('unreadable_file', msg('moveIn.unknown'));
}

export function tooManyAccounts(): Refusal {
  return new Refusal('too_large', msg('moveIn.tooManyAccounts', { max: MAX_ACCOUNTS }));
}

/** The day at the start of a text such as `2026-03-01T00:00:00+01:00` or `20260301`. */
export function checkedDate(text: string, where: string): IsoDate {
  const date = text.replace(/^(\d{4})(\d\d)(\d\d)/, '$1-$2-$3').slice(0, 10);
  if (!isIsoDate(date)) throw badValue('Date', text, where);
  return date;
}

/** Refuses data that is not as the app writes it, and names the first place where it differs. */
export function checked<Data>(schema: ZodType<Data>, data: unknown, ...within: string[]): Data {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw damaged([...within, ...(result.error.issues[0]?.path ?? [])].map(String).join('.'));
}

export function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw damaged('JSON');
  }
}

/** Other apps also keep accounts in units that are no money here, such as BTC. */
export function checkedCurrencyCode(code: string): string {
  if (isCurrency(code)) return code;
  throw unknownCurrency(code);
}

export function unknownCurrency(code: string): Refusal {
  return new Refusal('wrong_currency', msg('moveIn.unknownCurrency', { code: quote(code) }));
}
