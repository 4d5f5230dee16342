import { drain } from '../../../contract/lists.js';
import { negate, sumAmounts } from '../../../contract/money.js';
import type { Statement, StatementRow } from '../../../contract/statements.js';
import { emptyStatement, type ReadingContext } from '../reading.js';
import { balanceKindOf } from '../table/balance-lines.js';
import { CARD_PAYMENT } from '../table/cell-words.js';
import { chooseChargeSign, signOf } from '../table/columns/charge-sign.js';
import { parseAmount, toMoney, type WrittenAmount } from '../values/amounts.js';
import { chooseDateOrder, customaryOrder } from '../values/date-order.js';
import { DateParser } from '../values/dates.js';
import { chooseDecimalMark } from '../values/decimal-mark.js';
import { joinNameAndMemo } from '../values/description.js';
import type { QifRecord } from './qif-items.js';
import { readQifRegisters } from './qif-registers.js';

export function readQif(text: string, reading: ReadingContext): Statement[] {
  const registers = readQifRegisters(text, reading);
  if (registers.length === 0) return [emptyStatement()];

  const parser = new DateParser();
  const records = registers.flatMap((register) => register.records);
  const mark = chooseDecimalMark(writtenAmounts(records), null, reading);
  const digits = reading.digits(null);
  // QIF comes from Quicken, which writes the month first.
  const custom = mark === ',' ? 'dmy' : (customaryOrder(reading.options.currency) ?? 'mdy');
  const dates = records.map(({ fields }) => parser.parseExpected(fields['D']));
  const order = chooseDateOrder({ dates, custom }, reading);

  records.length = 0;

  const readRow = (record: QifRecord): StatementRow[] => {
    const { line, fields } = record;
    const booked = reading.accept(
      line,
      { text: fields['D'], value: parser.parseExpected(fields['D'])?.[order] ?? null },
      { text: amountText(record), value: toMoney(parseAmount(amountText(record)), mark, digits) },
    );
    const payee = fields['P'] ?? '';
    const description = joinNameAndMemo(payee, fields['M'] ?? '') || (fields['L'] ?? '');
    return booked
      ? [{ date: booked.date, amount: booked.amount, description, payee, line, bankId: null }]
      : [];
  };

  const readAll = (own: QifRecord[]): StatementRow[] => {
    const rows: StatementRow[] = [];
    for (const record of drain(own)) rows.push(...readRow(record));
    return rows;
  };

  return registers.map(({ account, records: own }): Statement => {
    const [first] = own;
    const ownName = first && openedAccount(first, account?.fields['N']);
    const opening = first && ownName ? (readRow(first)[0]?.amount ?? null) : null;
    const rows = withCardSigns(readAll(own.splice(ownName ? 1 : 0)), reading);
    const stated = toMoney(parseAmount(account?.fields['$']), mark, digits);
    const closingDate = parser.parse(account?.fields['/'])?.[order] ?? null;
    // A stated balance is that of the last reconciled statement, so the rows need not lead to it.
    if (opening === null || stated !== null)
      return { ...emptyStatement(account?.fields['N'] ?? ownName), closing: stated, closingDate, rows };
    return { ...emptyStatement(ownName), opening, closing: opening + sumAmounts(rows), rows };
  });
}

/** Quicken writes an opening balance as a first transfer from the account to itself. Returns that account's name. */
function openedAccount({ fields }: QifRecord, name: string | undefined): string | undefined {
  const [, other] = /^\[(.+)\]/.exec(fields['L'] ?? '') ?? [];
  const isOpening = name === undefined ? balanceKindOf(fields['P'] ?? '') === 'opening' : other === name;
  return isOpening ? other : undefined;
}

/** QIF has charges negative, but some banks turn a card's signs round. */
function withCardSigns(rows: StatementRow[], reading: ReadingContext): StatementRow[] {
  const looksTurned =
    rows.filter(({ amount }) => amount > 0).length > rows.length / 2 || signOf(rows, CARD_PAYMENT) < 0;
  const charges =
    reading.options.card && looksTurned ? chooseChargeSign(rows, 0, reading) : reading.mapping.charges;
  if (charges === 'positive') for (const row of rows) row.amount = negate(row.amount);
  return rows;
}

function* writtenAmounts(records: readonly QifRecord[]): Generator<WrittenAmount | null> {
  for (const record of records) yield parseAmount(amountText(record));
}

/** A split is one movement at the bank, so only its total counts. */
function amountText({ fields }: QifRecord): string | undefined {
  return fields['T'] ?? fields['U'];
}
