import { isIsoDate, type IsoDate } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate } from '../../../contract/money.js';
import { Refusal } from '../../../contract/refusal.js';
import type { Statement, StatementRow } from '../../../contract/statements.js';
import { emptyStatement, type ReadingContext } from '../reading.js';
import { BOOKED, FAILED, PENDING } from '../table/cell-words.js';
import { parseAmount, toMoney } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import { type CamtBlock, streamCamtBlocks } from './camt-blocks.js';

const DETAILS = 'NtryDtls/TxDtls';

/** Reads CAMT.052, .053 and .054 of any version. */
export function readCamt(xml: string, reading: ReadingContext): Statement[] {
  const statements: Statement[] = [];
  let statement = emptyStatement();
  streamCamtBlocks(xml, {
    startStatement: () => statements.push((statement = emptyStatement())),
    block(block) {
      if (block.name === 'Acct') {
        statement.account = block.first('Id/IBAN', 'Id/Othr/Id', 'Id/PrtryAcct/Id', 'Id/BBAN') ?? null;
        statement.currency = currencyOf(block.first('Ccy'));
      }
      if (block.name !== 'Bal' && block.name !== 'Ntry') return;
      const currency = currencyOf(block.first('Amt@Ccy')) ?? statement.currency;
      statement.currency ??= currency;
      const amount = amountOf(block, reading.digits(currency));
      if (block.name === 'Bal') {
        if (currency === statement.currency) noteBalance(statement, block, amount);
        return;
      }
      const row = readEntry(block, amount, reading);
      if (!row) return;
      if (currency === statement.currency) statement.rows.push(row);
      else statements.push({ ...emptyStatement(statement.account, currency), rows: [row] });
    },
  });
  if (statements.length === 0) throw new Refusal('unreadable_file', msg('file.camtEmpty'));
  return statements;
}

function noteBalance(statement: Statement, block: CamtBlock, amount: Money | null): void {
  const type = block.first('Tp/CdOrPrtry/Cd', 'Tp/Cd', 'Tp/CdOrPrtry/Prtry')?.toUpperCase();
  if (type === 'OPBD') statement.opening = amount;
  if (type === 'PRCD') statement.opening ??= amount;
  if (type === 'CLBD') {
    statement.closing = amount;
    statement.closingDate = dayOf(block.first('Dt/Dt', 'Dt/DtTm'));
  }
}

/** A batch is one movement at the bank, so an entry is one row however many details it has. */
function readEntry(entry: CamtBlock, amount: Money | null, reading: ReadingContext): StatementRow | null {
  const { line } = entry;
  const status = entry.first('Sts/Cd', 'Sts')?.toUpperCase() ?? proprietaryStatusOf(entry);
  if (status !== 'BOOK') {
    reading.leaveOut(line, status === 'PDNG' ? 'pending' : 'unbooked');
    return null;
  }
  if (directionOf(entry) === undefined) {
    reading.reject(line, msg('file.noDirection'));
    return null;
  }
  const date = entry.first('BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm');
  const booked = reading.accept(
    line,
    { text: date, value: dayOf(date) },
    { text: entry.first('Amt'), value: amount },
  );
  const bankId = entry.first('AcctSvcrRef', `${DETAILS}/Refs/AcctSvcrRef`) ?? null;
  return (
    booked && {
      date: booked.date,
      amount: booked.amount,
      description: descriptionOf(entry),
      payee: payeeOf(entry),
      line,
      bankId,
    }
  );
}

/** A bank may give the status in words of its own. With words that cash does not know, a booking date decides. */
function proprietaryStatusOf(entry: CamtBlock): string {
  const words = entry.first('Sts/Prtry');
  if (words === undefined || /^BOOK/i.test(words) || BOOKED.has(words)) return 'BOOK';
  if (/^PDNG$/i.test(words) || PENDING.occursIn(words)) return 'PDNG';
  const isBooked =
    !/^(?:INFO|FUTR)$/i.test(words) && !FAILED.has(words) && entry.first('BookgDt/Dt', 'BookgDt/DtTm');
  return isBooked ? 'BOOK' : words;
}

function directionOf(block: CamtBlock): 'CRDT' | 'DBIT' | undefined {
  const indicator = block.first('CdtDbtInd')?.toUpperCase();
  return indicator === 'CRDT' || indicator === 'DBIT' ? indicator : undefined;
}

/** `CdtDbtInd` gives the real direction even for a reversal, so a reversal needs no sign change. */
function amountOf(block: CamtBlock, digits: number): Money | null {
  const amount = toMoney(parseAmount(block.first('Amt')), '.', digits);
  return amount !== null && directionOf(block) === 'DBIT' ? negate(Math.abs(amount)) : amount;
}

function dayOf(text: string | undefined): IsoDate | null {
  const day = text?.slice(0, 10) ?? '';
  return isIsoDate(day) ? day : null;
}

function payeeOf(entry: CamtBlock): string {
  // A reversal keeps the parties of the payment that it undoes.
  const isReversal = ['true', '1'].includes(entry.first('RvslInd')?.toLowerCase() ?? '');
  const party = `${DETAILS}/RltdPties/${(directionOf(entry) === 'DBIT') === isReversal ? 'Dbtr' : 'Cdtr'}`;
  const names = new Set([...entry.all(`${party}/Nm`), ...entry.all(`${party}/Pty/Nm`)]);
  return names.size === 1 ? [...names].join() : '';
}

function descriptionOf(entry: CamtBlock): string {
  const texts = [
    ['RmtInf/Ustrd', 'RmtInf/Strd/AddtlRmtInf', 'AddtlTxInf'].map((path) => `${DETAILS}/${path}`),
    ['AddtlNtryInf', `${DETAILS}/RmtInf/Strd/CdtrRefInf/Ref`],
  ].map((paths) => [...new Set(paths.flatMap((path) => entry.all(path)))].join(' '));
  return texts.find((text) => text !== '') ?? '';
}
