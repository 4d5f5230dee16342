import type { Statement, StatementRow } from '../../../contract/statements.js';
import { emptyStatement, type ReadingContext } from '../reading.js';
import { parseAmount, toMoney } from '../values/amounts.js';
import { chooseDateOrder, customaryOrder } from '../values/date-order.js';
import { DateParser } from '../values/dates.js';
import { chooseDecimalMark } from '../values/decimal-mark.js';
import { joinNameAndMemo } from '../values/description.js';
import { type QifRecord, readQifRegisters } from './qif-registers.js';

export function readQif(text: string, reading: ReadingContext): Statement[] {
  const registers = readQifRegisters(text, reading);
  if (registers.length === 0) return [emptyStatement()];

  const parser = new DateParser();
  const records = registers.flatMap((register) => register.records);
  const mark = chooseDecimalMark(records.map(amountText).map(parseAmount), null, reading);
  const digits = reading.digits(null);
  // QIF comes from Quicken, which writes the month first.
  const custom = mark === ',' ? 'dmy' : (customaryOrder(reading.options.currency) ?? 'mdy');
  const dates = records.map(({ fields }) => parser.parseExpected(fields.get('D')));
  const order = chooseDateOrder({ dates, custom }, reading);

  const readRow = (record: QifRecord): StatementRow[] => {
    const { line, fields } = record;
    const booked = reading.accept(
      line,
      { text: fields.get('D'), value: parser.parseExpected(fields.get('D'))?.[order] ?? null },
      { text: amountText(record), value: toMoney(parseAmount(amountText(record)), mark, digits) },
    );
    const payee = fields.get('P') ?? '';
    const description = joinNameAndMemo(payee, fields.get('M') ?? '') || (fields.get('L') ?? '');
    return booked ? [{ ...booked, description, payee, line, bankId: null }] : [];
  };

  return registers.map(({ account, records: own }) => ({
    ...emptyStatement(account?.fields.get('N')),
    closing: toMoney(parseAmount(account?.fields.get('$')), mark, digits),
    closingDate: parser.parse(account?.fields.get('/'))?.[order] ?? null,
    rows: own.flatMap(readRow),
  }));
}

/** A split is one movement at the bank, so only its total counts. */
function amountText({ fields }: QifRecord): string | undefined {
  return fields.get('T') ?? fields.get('U');
}
