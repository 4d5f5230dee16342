import { later } from '../../../contract/dates.js';
import { MAX_AMOUNT } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate } from '../../../contract/money.js';
import type { Statement } from '../../../contract/statements.js';
import type { Fields } from '../fields.js';
import type { ReadingContext } from '../reading.js';
import { findBalanceRows } from '../summary-rows.js';
import { balanceKindOf } from '../table/balance-lines.js';
import { parseAmount, toMoney } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import { chooseDateOrder, customaryOrder } from '../values/date-order.js';
import { DateParser, type WrittenDate } from '../values/dates.js';
import { joinNameAndMemo } from '../values/description.js';
import { applyCorrections, type OfxRow } from './ofx-corrections.js';
import { type OfxSection, readOfxSections } from './ofx-sections.js';
import { signReader } from './ofx-signs.js';

/** As many as any currency has. */
const FOREIGN_DIGITS = 4;

export function readOfx(text: string, reading: ReadingContext): Statement[] {
  const parser = new DateParser();
  return readOfxSections(text, reading).map((section) => readSection(section, parser, reading));
}

function readSection(
  { fields, transactions }: OfxSection,
  parser: DateParser,
  reading: ReadingContext,
): Statement {
  const currency = currencyOf(fields['CURDEF']) ?? currencyOf(transactions[0]?.fields['CURSYM']);
  const digits = reading.digits(currency);
  const parseDate = (text = ''): WrittenDate | null => parser.parseExpected(/^\d{8}/.exec(text)?.[0] ?? text);
  const dateTexts = transactions.map((row) => row.fields['DTPOSTED'] ?? row.fields['DTUSER']);
  const dates = dateTexts.map(parseDate);
  const order = chooseDateOrder({ dates, custom: customaryOrder(currency) }, reading);
  const amounts = transactions.map((row) => parseAmount(row.fields['TRNAMT']));
  const balance = parseAmount(fields['LEDGERBAL.BALAMT'] ?? fields['AVAILCASH'] ?? fields['LEDGER']);
  // OFX has no mark for thousands, so 8.850 is not ambiguous.
  const hasCommas = [...amounts, balance].some((amount) => amount?.mark === ',');
  const mark = reading.mapping.decimalMark ?? (hasCommas ? ',' : '.');
  const signOf = signReader(transactions, fields['ACCTTYPE'] === undefined, reading);

  const rows = transactions.flatMap(({ line, fields: row }, at): OfxRow[] => {
    const rowCurrency = currencyOf(row['CURSYM']) ?? currency;
    const isForeign = currency !== null && rowCurrency !== null && rowCurrency !== currency;
    const booked = reading.accept(
      line,
      { text: dateTexts[at], value: dates[at]?.[order] ?? null },
      {
        text: row['TRNAMT'],
        value: toMoney(amounts[at] ?? null, mark, isForeign ? FOREIGN_DIGITS : digits),
      },
    );
    if (!booked) return [];
    const written = isForeign ? convert(booked.amount, row['CURRATE'], digits) : booked.amount;
    const amount = written === null ? null : signOf(written, row['TRNTYPE']);
    if (amount === null) {
      reading.reject(
        line,
        written === null ? msg('file.noRate', { stated: rowCurrency ?? '' }) : msg('file.noDirection'),
      );
      return [];
    }
    if (isForeign) reading.warn(msg('file.rowsConverted', { stated: rowCurrency, currency }));
    const purchasedOn = parseDate(row['DTUSER'])?.[order];
    const read = {
      date: booked.date,
      amount,
      ...textsOf(row),
      line,
      bankId: row['FITID'] ?? null,
      ...(purchasedOn && purchasedOn < booked.date && { purchasedOn }),
    };
    return [{ row: read, correctedId: row['CORRECTFITID'], action: row['CORRECTACTION'] }];
  });

  const payments = withoutBalanceRows(rows, reading);
  const closingDate = parseDate(fields['LEDGERBAL.DTASOF'])?.[order] ?? null;
  const listEnd = parseDate(fields['DTEND'])?.[order] ?? null;
  const end = listEnd && payments.map(({ row }) => row.date).reduce(later, listEnd);
  // Such a balance may hold payments that the list lacks, and would lead to a wrong opening balance.
  const isTooLate = balance !== null && closingDate !== null && end !== null && closingDate > end;
  if (isTooLate) reading.warn(msg('file.balanceTooLate', { date: closingDate, end }));
  return {
    account: fields['ACCTID'] ?? null,
    currency,
    opening: null,
    closing: isTooLate ? null : toMoney(balance, mark, digits),
    closingDate,
    ...applyCorrections(payments, reading),
  };
}

/** Inside `CURRENCY`, unlike `ORIGCURRENCY`, the amount is in the foreign currency. Null without a rate. */
function convert(amount: Money, rateText: string | undefined, digits: number): Money | null {
  const [, whole = '', fraction = ''] = /^(\d{0,9})[.,]?(\d{0,20})$/.exec(rateText ?? '') ?? [];
  const rate = BigInt(`0${whole}${fraction}`);
  const divisor = 10n ** BigInt(FOREIGN_DIGITS + fraction.length - digits);
  const size = Number((BigInt(Math.abs(amount)) * rate + divisor / 2n) / divisor);
  if (rate === 0n || size > MAX_AMOUNT) return null;
  return amount < 0 ? negate(size) : size;
}

/** Some banks list the opening balance and each day's balance as transactions. */
function withoutBalanceRows(all: readonly OfxRow[], reading: ReadingContext): OfxRow[] {
  const byFigures = new Set(findBalanceRows(all.map(({ row }) => row)));
  return all.filter(({ row }) => {
    // "New Balance" is a shop.
    const isBalance =
      byFigures.has(row) ||
      (balanceKindOf(row.description) !== null && !/^new balance/i.test(row.description));
    if (isBalance) reading.leaveOut(row.line, 'balance');
    return !isBalance;
  });
}

function textsOf(row: Fields): { description: string; payee: string } {
  const payee = row['EXTDNAME'] ?? row['NAME'] ?? '';
  return { description: joinNameAndMemo(payee, row['MEMO'] ?? ''), payee };
}
