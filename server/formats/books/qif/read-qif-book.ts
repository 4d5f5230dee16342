import type { IsoDate } from '../../../contract/dates.js';
import type { MovementState } from '../../../contract/entries.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate, sumAmounts } from '../../../contract/money.js';
import type { BookBuilder } from '../book-builder.js';
import { badLine } from '../faults.js';
import type { SourceBook, SourcePart } from '../source-book.js';
import { amountReader, dateReader } from '../written-values.js';
import { addQifCategory, bracketedName, qifAccount, type QifRow, readQifRows } from './qif-accounts.js';

/** The place of an account that a transfer names, and that was not exported. */
const NOT_IN_FILE = -1;
const OPENING = /^(?:opening|starting) balance$/i;

interface WrittenPart {
  target: string;
  memo?: string;
  amount?: string;
}

/** Reads a QIF file with any number of accounts, as Quicken, MS Money and Moneydance write it. */
export function readQifBook(text: string, book: BookBuilder): SourceBook {
  const rows = readQifRows(text, book);
  const last = rows.at(-1);
  const end = text.trimEnd();
  const isEnded = /^\s*[!^]/.test(end.slice(end.lastIndexOf('\n') + 1)) || end.endsWith('^');
  // Some programs leave out the last end mark, but they finish the line.
  if (last && !isEnded && !text.endsWith('\n')) throw badLine(last.line);
  if (!isEnded) book.notes.push(msg('moveIn.noEndMark'));
  book.settleCurrency();
  const totalOf = ({ fields }: QifRow): string => fields['T'] ?? fields['U'] ?? '';
  const readAmount = amountReader(book, rows.map(totalOf));
  const hasDecimalComma = rows.some((row) => /,\d\d$/.test(totalOf(row)));
  const dates = rows.map(({ fields }) => fields['D'] ?? '');
  const readDate = dateReader(book, dates, hasDecimalComma ? { custom: 'dmy' } : {});
  const splitTransfers = new Set<string>();

  for (const row of rows) {
    const { account, fields, line } = row;
    const written = writtenParts(row);
    const date = readDate(fields['D'] ?? '', line);
    const [payee = '', memo = '', target = ''] = [fields['P'], fields['M'], fields['L']];
    const split = written.map((part) => ({
      amount: readAmount(part.amount ?? '', line),
      note: part.memo,
      ...meaningOf(part.target, book),
    }));
    const total = totalOf(row) === '' ? sumAmounts(split) : readAmount(totalOf(row), line);
    const isWhole = split.length === 0 ? totalOf(row) !== '' : sumAmounts(split) === total;
    if (row === last && !isEnded && !isWhole) throw badLine(line);
    const whole = {
      amount: total,
      ...meaningOf(target === '' && book.accounts.get(payee) ? `[${payee}]` : target, book),
    };
    const isOpening =
      split.length === 0 &&
      (whole.transferTo === account || (target === '' && (OPENING.test(payee) || OPENING.test(memo))));
    const parts = split.length > 0 ? settledSplit({ account, date, total, split }, splitTransfers) : [whole];
    book.add({
      account,
      date,
      payee: payee || (bracketedName(target) ?? ''),
      note: memo,
      tags: [target, ...written.map((part) => part.target)].flatMap(classesOf),
      state: stateOf(fields['C'] ?? ''),
      isOpening,
      parts: isOpening ? [{ amount: total }] : parts,
    });
  }
  return book.finish('qif', 'none');
}

function stateOf(mark: string): MovementState {
  if (/^[XR]/i.test(mark)) return 'reconciled';
  return /^[*c]/i.test(mark) ? 'cleared' : 'uncleared';
}

function writtenParts({ lines = [] }: QifRow): WrittenPart[] {
  const parts: WrittenPart[] = [];
  for (const line of lines) {
    const [letter, value] = [line.charAt(0), line.slice(1)];
    if (!'SE$'.includes(letter)) continue;
    const last = parts.at(-1);
    const isNew = letter === 'S' || !last || (letter === '$' && last.amount !== undefined);
    const part: WrittenPart = isNew ? { target: letter === 'S' ? value : '' } : last;
    if (isNew) parts.push(part);
    if (letter === 'E') part.memo = value;
    if (letter === '$') part.amount = value;
  }
  return parts;
}

/** A class follows a slash: `Travel:Hotels/Business`. */
function classesOf(target: string): string[] {
  return target
    .replace(/^\[.+\]/, '')
    .split('/')
    .slice(1)
    .flatMap((classes) => classes.split(':'));
}

function meaningOf(target: string, book: BookBuilder): Pick<SourcePart, 'category' | 'transferTo'> {
  const other = bracketedName(target);
  if (other !== undefined) return { transferTo: qifAccount(other, book) ?? NOT_IN_FILE };
  const [path = ''] = target.split('/');
  return path === '' || path === '--Split--' ? {} : { category: addQifCategory(path, book) };
}

/**
 * The parts of a split, which add up to the row's total. Some programs repeat a whole split in the account that
 * one of its parts goes to. That copy becomes the plain other side of the transfer.
 */
function settledSplit(
  { account, date, total, split }: { account: number; date: IsoDate; total: Money; split: SourcePart[] },
  seen: Set<string>,
): SourcePart[] {
  const keyOf = (from: unknown, to: unknown, amount: Money): string => [date, from, to, amount].join();
  if (split.some(({ transferTo }) => transferTo === account)) {
    // In a split that adds up, Quicken takes a part for the account itself as money without a category.
    if (split.length === 1 || sumAmounts(split) !== total) return [{ amount: total, transferTo: 'any' }];
    return split.map((part) => (part.transferTo === account ? { ...part, transferTo: undefined } : part));
  }
  const original = split.find(({ transferTo }) => seen.delete(keyOf(transferTo, account, negate(total))));
  if (original) return [{ amount: total, transferTo: original.transferTo }];
  for (const { transferTo, amount } of split)
    if (transferTo !== undefined) seen.add(keyOf(account, transferTo, amount));
  const rest = total - sumAmounts(split);
  return rest === 0 ? split : [...split, { amount: rest }];
}
