import { daysBetween, endOfMonth, type IsoDate } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate } from '../../../contract/money.js';
import type { Statement, StatementRow } from '../../../contract/statements.js';
import { emptyStatement, quote, type ReadingContext } from '../reading.js';
import { parseAmount, toMoney } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import { makeDate } from '../values/dates.js';
import { readDetails } from './mt940-details.js';
import { type Mt940Field, mt940Fields } from './mt940-fields.js';

const BALANCE = /^([CD]) ?(\d{6}) ?([A-Z]{3})? ?(-?[\d.,]+)/i;
/** Value date, booking day, direction, the currency's last letter, amount, and the references. */
const MOVEMENT =
  /^(\d{6})(\d{4}|\d{6})? {0,4}([RE]?[CD])[A-Z]? ?(\d[\d.,]*|,\d+)(?:$|(?=[NSF ]|[A-Z]{3}).{0,4}(.*))/i;
const HALF_YEAR_DAYS = 183;

export function readMt940(text: string, reading: ReadingContext): Statement[] {
  const statements: Statement[] = [];
  let statement: Statement | undefined;
  let account: string | null = null;
  let row: StatementRow | null = null;
  let details: string[] = [];
  let awaitsClosing = false;
  const finishRow = (): void => {
    if (row && details.length > 0) Object.assign(row, readDetails(details));
    [row, details] = [null, []];
  };

  for (const field of mt940Fields(text)) {
    const tag = field.tag.slice(0, 2);
    const value = field.lines[0]?.trim() ?? '';
    if (tag === '86' || tag === 'NS') {
      for (const line of field.lines) details.push(line);
      continue;
    }
    finishRow();
    if (tag === '25') [account, statement] = [value, undefined];
    if (!['34', '60', '61', '62'].includes(tag)) continue;
    if (!statement || tag === '60') statements.push((statement = emptyStatement(account)));

    if (tag === '34') {
      statement.currency = currencyOf(value.slice(0, 3));
    } else if (tag === '61') {
      row = readMovement(field, reading.digits(statement.currency), reading);
      if (row) statement.rows.push(row);
    } else {
      awaitsClosing = tag === '60';
      noteBalance(statement, tag === '60' ? 'opening' : 'closing', value, reading);
    }
  }
  finishRow();
  if (awaitsClosing) reading.warn(msg('file.noClosingBalance'));
  return statements.length > 0 ? statements : [emptyStatement(account)];
}

function noteBalance(
  statement: Statement,
  kind: 'opening' | 'closing',
  text: string,
  reading: ReadingContext,
): void {
  const [, direction = '', date = '', currency, figures] = BALANCE.exec(text) ?? [];
  statement.currency ??= currencyOf(currency);
  statement[kind] = amountOf(direction, figures, reading.digits(statement.currency));
  if (kind === 'closing') statement.closingDate = dateOf(date);
}

function readMovement(
  { line, lines }: Mt940Field,
  digits: number,
  reading: ReadingContext,
): StatementRow | null {
  const [first = '', ...more] = lines;
  const [, valueDate, bookingDay = '', direction = '', figures, references = ''] =
    MOVEMENT.exec(first.trim()) ?? [];
  if (valueDate === undefined) {
    reading.reject(line, msg('file.notMt940Movement', { text: quote(first) }));
    return null;
  }
  if (/^E/i.test(direction)) {
    reading.leaveOut(line, 'pending');
    return null;
  }
  const booked = reading.accept(
    line,
    { text: valueDate + bookingDay, value: bookingDateOf(valueDate, bookingDay) },
    { text: figures, value: amountOf(direction, figures, digits) },
  );
  const [reference = '', bankId = null] = references.replaceAll('NONREF', '').split('//');
  return (
    booked && {
      date: booked.date,
      amount: booked.amount,
      description: [reference, ...more].join(' '),
      payee: '',
      line,
      bankId,
    }
  );
}

/** RC reverses a credit, so it is money going out. */
function amountOf(direction: string, figures: string | undefined, digits: number): Money | null {
  const amount = toMoney(parseAmount(figures), figures?.includes(',') ? ',' : '.', digits);
  return amount !== null && /^(?:D|RC)$/i.test(direction) ? negate(amount) : amount;
}

/** Banks that count interest in months of 30 days do write 30 February. */
function dateOf(yymmdd: string): IsoDate | null {
  const [year, month, day] = [yymmdd.slice(0, 2), yymmdd.slice(2, 4), yymmdd.slice(4)];
  const first = makeDate(year, month, 1);
  return makeDate(year, month, day) ?? (first && ['29', '30'].includes(day) ? endOfMonth(first) : null);
}

/** The booking day has no year, and may lie across New Year from the value date. */
function bookingDateOf(yymmdd: string, bookingDay: string): IsoDate | null {
  if (bookingDay.length === yymmdd.length) return dateOf(bookingDay);
  const valueDate = dateOf(yymmdd);
  if (valueDate === null || Number(bookingDay) === 0) return valueDate;
  const nearby = [0, 1, 99].map((years) => {
    const year = String((Number(yymmdd.slice(0, 2)) + years) % 100).padStart(2, '0');
    return dateOf(year + bookingDay);
  });
  return (
    nearby.find((date) => date !== null && Math.abs(daysBetween(valueDate, date)) <= HALF_YEAR_DAYS) ?? null
  );
}
