import { msg } from '../../../contract/message.js';
import { negate } from '../../../contract/money.js';
import type { Statement } from '../../../contract/statements.js';
import type { ReadingContext } from '../reading.js';
import { isNegative, isZero, parseAmount, toMoney } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import { chooseDateOrder, customaryOrder } from '../values/date-order.js';
import { DateParser, type WrittenDate } from '../values/dates.js';
import { joinNameAndMemo } from '../values/description.js';
import { applyCorrections, type OfxRow } from './ofx-corrections.js';
import { type OfxRecord, type OfxSection, readOfxSections } from './ofx-sections.js';

const OUTGOING_TYPE = /^(?:debit|payment|check|fee|srvchg|atm|pos|cash|directdebit|repeatpmt)$/i;

export function readOfx(text: string, reading: ReadingContext): Statement[] {
  const parser = new DateParser();
  return readOfxSections(text, reading).map((section) => readSection(section, parser, reading));
}

function readSection(
  { fields, transactions }: OfxSection,
  parser: DateParser,
  reading: ReadingContext,
): Statement {
  const currency = currencyOf(fields.get('CURDEF')) ?? currencyOf(transactions[0]?.fields.get('CURSYM'));
  const digits = reading.digits(currency);
  const parseDate = (text = ''): WrittenDate | null => parser.parseExpected(/^\d{8}/.exec(text)?.[0] ?? text);
  const dateTexts = transactions.map((row) => row.fields.get('DTPOSTED') ?? row.fields.get('DTUSER'));
  const dates = dateTexts.map(parseDate);
  const order = chooseDateOrder({ dates, custom: customaryOrder(currency) }, reading);
  const amounts = transactions.map((row) => parseAmount(row.fields.get('TRNAMT')));
  const balance = parseAmount(
    fields.get('LEDGERBAL.BALAMT') ?? fields.get('AVAILCASH') ?? fields.get('LEDGER'),
  );
  // OFX has no mark for thousands, so 8.850 is not ambiguous.
  const hasCommas = [...amounts, balance].some((amount) => amount?.mark === ',');
  const mark = reading.mapping.decimalMark ?? (hasCommas ? ',' : '.');
  const signsByType = hasPositiveDebits(transactions, reading);

  const rows = transactions.flatMap(({ line, fields: row }, at): OfxRow[] => {
    const booked = reading.accept(
      line,
      { text: dateTexts[at], value: dates[at]?.[order] ?? null },
      { text: row.get('TRNAMT'), value: toMoney(amounts[at] ?? null, mark, digits) },
    );
    if (!booked) return [];
    const rowCurrency = currencyOf(row.get('CURSYM'));
    if (currency !== null && rowCurrency !== null && rowCurrency !== currency) {
      reading.warn(msg('file.rowsInOtherCurrency', { stated: rowCurrency, currency }));
    }
    const size = Math.abs(booked.amount);
    const byType = OUTGOING_TYPE.test(row.get('TRNTYPE') ?? '') ? negate(size) : size;
    const amount = signsByType ? byType : booked.amount;
    const read = { date: booked.date, amount, ...textsOf(row), line, bankId: row.get('FITID') ?? null };
    return [{ row: read, correctedId: row.get('CORRECTFITID'), action: row.get('CORRECTACTION') }];
  });

  return {
    account: fields.get('ACCTID') ?? null,
    currency,
    opening: null,
    closing: toMoney(balance, mark, digits),
    closingDate: parseDate(fields.get('LEDGERBAL.DTASOF'))?.[order] ?? null,
    ...applyCorrections(rows, reading),
  };
}

function textsOf(row: ReadonlyMap<string, string>): { description: string; payee: string } {
  const payee = row.get('EXTDNAME') ?? row.get('NAME') ?? '';
  return { description: joinNameAndMemo(payee, row.get('MEMO') ?? ''), payee };
}

/** OFX gives the direction by the sign alone, but a few banks give it by the type. Only the user can tell. */
function hasPositiveDebits(transactions: readonly OfxRecord[], reading: ReadingContext): boolean {
  const debits = transactions
    .filter(({ fields }) => fields.get('TRNTYPE')?.toUpperCase() === 'DEBIT')
    .flatMap(({ fields }) => parseAmount(fields.get('TRNAMT')) ?? [])
    .filter((amount) => !isZero(amount));
  if (debits.length === 0 || debits.some(isNegative)) return false;
  if (reading.mapping.charges) return reading.mapping.charges === 'positive';
  reading.ask({
    topic: 'charges',
    why: msg('file.positiveDebits'),
    choices: [
      { label: msg('file.debitsComeIn'), mapping: { charges: 'negative' } },
      { label: msg('file.debitsGoOut'), mapping: { charges: 'positive' } },
    ],
  });
  return false;
}
