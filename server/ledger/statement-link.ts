// How a bank movement remembers the statement row that it stands for.
import type { IsoDate } from '../contract/dates.js';
import type { Money } from '../contract/money.js';
import type { StoredMovement } from './entry.js';

/** A row as the bank gave it. */
export interface StatementLine {
  readonly date: IsoDate;
  readonly purchasedOn?: IsoDate;
  readonly amount: Money;
  /** The format of its file. Ids can be compared only within one format. */
  readonly format: string;
  readonly bankId: string | null;
  readonly bankText: string;
}

type Link = Pick<StoredMovement, 'bankId' | 'bankText' | 'importKey'>;

/** `importKey` keeps the bank's dates and amount, since the user may edit those of the entry. */
export function linkTo({
  date,
  purchasedOn,
  amount,
  format,
  bankId,
  bankText,
}: StatementLine): Link & Pick<StoredMovement, 'state' | 'bookedOn'> {
  const importKey = [date, amount, format, ...(purchasedOn ? [purchasedOn] : [])].join(' ');
  return { state: 'cleared', bookedOn: date, bankId, bankText, importKey };
}

/** Null for a movement that no statement has shown. */
export function linkedLine({ importKey, bankId, bankText }: Link): StatementLine | null {
  if (importKey === null) return null;
  const [date = '', amount = '', format = '', purchasedOn] = importKey.split(' ');
  return {
    date,
    amount: Number(amount),
    format,
    bankId,
    bankText: bankText ?? '',
    ...(purchasedOn && { purchasedOn }),
  };
}
