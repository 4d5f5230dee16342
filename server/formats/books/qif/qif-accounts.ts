import type { RealAccountKind } from '../../../contract/accounts.js';
import { msg } from '../../../contract/message.js';
import type { Fields } from '../../statements/fields.js';
import { isQifTransaction, qifItems, type QifRecord, qifSectionOf } from '../../statements/qif/qif-items.js';
import { quote } from '../../statements/reading.js';
import type { BookBuilder } from '../book-builder.js';

const KINDS: Readonly<Record<string, RealAccountKind>> = {
  cash: 'cash',
  ccard: 'card',
  'oth a': 'asset',
  'oth l': 'loan',
};

/** The payee of the row that has the account's name, in the languages of MS Money and Quicken. */
const OPENING_PAYEE =
  /^(?:opening balance|solde (?:d.ouverture|initial)|(?:er.ffnungs|anfangs)(?:saldo|bestand)|saldo (?:inicial|iniziale|d[ei] a[bp]ertura)|(?:begin|openings)saldo)$/i;

export interface QifRow extends QifRecord {
  readonly account: number;
}

/** Adds the file's accounts and listed categories to the book, and returns the rows, still as text. */
export function readQifRows(text: string, book: BookBuilder): QifRow[] {
  const rows: QifRow[] = [];
  const investments = new Set<string>();
  const listed = new Set<string>();
  let header = '';
  let isListing = false;
  let selected: Fields | undefined;
  let current: number | undefined;

  for (const item of qifItems(text, { keepLines: true })) {
    if (typeof item === 'string') {
      if (item.endsWith('autoswitch')) isListing = item.startsWith('option');
      else header = item;
      // Files of MS Money follow one another with no account between them.
      if (!selected) current = undefined;
      continue;
    }
    const section = qifSectionOf(header);
    if (section === 'account' && !isQifTransaction(item)) {
      // The last account of a list has the rows that follow, if the list is never closed.
      [selected, current] = [item.fields, undefined];
      if (qifSectionOf(`type:${item.fields['T']?.toLowerCase() ?? ''}`) === 'investments')
        investments.add(item.fields['N'] ?? '');
      else if (isListing) listed.add(item.fields['N'] ?? '');
      else current = addAccount(item.fields['N'], item.fields['T'], book);
    } else if (section === 'investments') investments.add(selected?.['N'] ?? '');
    else if (/^type: ?cat/.test(header)) addCategories(item, book);
    else if (section !== 'list' && Object.keys(item.fields).some((letter) => 'DTU'.includes(letter))) {
      const name = selected ? selected['N'] : bracketedName(item.fields['L']);
      current ??= addAccount(
        selected || OPENING_PAYEE.test(item.fields['P'] ?? '') ? name : undefined,
        selected?.['T'] ?? header.slice(5),
        book,
      );
      rows.push({ ...item, account: current });
    }
  }
  for (const name of investments) book.leftOut.push(msg('moveIn.leftInvestments', { name: quote(name) }));
  const unused = [...listed].filter((name) => qifAccount(name, book) === undefined && !investments.has(name));
  book.count('leftUnused', unused.length);
  return rows;
}

/** Quicken tells no names apart by their case. */
export function qifAccount(name: string, book: BookBuilder): number | undefined {
  return book.accounts.placeOf(name) ?? placeInAnyCase(name.toLowerCase(), book);
}

function placeInAnyCase(lowerCase: string, book: BookBuilder): number | undefined {
  const place = book.accounts.items.findIndex(({ name }) => name.toLowerCase() === lowerCase);
  return place < 0 ? undefined : place;
}

/** `[Savings]` names an account, where other text names a category. */
export function bracketedName(text: string | undefined): string | undefined {
  return /^\[(.+)\]/.exec(text ?? '')?.[1];
}

export function addQifCategory(path: string, book: BookBuilder, isIncome?: boolean): number {
  const [first = '', ...rest] = path.split(':');
  const names = rest.length > 0 ? { name: rest.join(': '), group: first } : { name: first };
  return book.categories.add(path, { ...names, isIncome, months: {} });
}

function addAccount(name = 'Account', type: string | undefined, book: BookBuilder): number {
  return book.accounts.add(name, { name, kind: KINDS[type?.trim().toLowerCase() ?? ''] });
}

/** Some programs write the whole list as one record. */
function addCategories({ lines = [] }: QifRecord, book: BookBuilder): void {
  for (const [at, line] of lines.entries()) {
    if (!line.startsWith('N')) continue;
    const next = lines.findIndex((other, place) => place > at && other.startsWith('N'));
    if (lines.slice(at, next < 0 ? undefined : next).includes('I')) addQifCategory(line.slice(1), book, true);
  }
}
