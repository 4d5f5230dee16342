// How a bank movement remembers the statement row that it stands for.
import type { ImportRow } from '../contract/imports.js';
import { type StoredEntry, type StoredMovement, withMovement } from '../ledger/entry.js';
import type { BankRow } from './matching/find-repeats.js';
import { Wording } from './matching/wording.js';

export type BankLink = Pick<StoredMovement, 'state' | 'bookedOn' | 'bankId' | 'bankText' | 'importKey'>;

export function bankRowOf({ date, amount, payee, description, bankId }: ImportRow, format: string): BankRow {
  const text = description.includes(payee) ? description : `${payee} ${description}`.trim();
  return { date, amount, bankId, format, wording: new Wording(text) };
}

/** The key holds the date and amount as the bank gave them, since the user may edit the entry's. */
export function linkTo({ date, amount, format, bankId, wording }: BankRow): BankLink {
  const importKey = `${date} ${amount} ${format}`;
  return { state: 'cleared', bookedOn: date, bankId, bankText: wording.text, importKey };
}

export function linkedRow({ importKey, bankId, bankText }: Omit<BankLink, 'state' | 'bookedOn'>): BankRow {
  const [date = '', amount = '', format = ''] = (importKey ?? '').split(' ');
  return { date, amount: Number(amount), format, bankId, wording: new Wording(bankText ?? '') };
}

export function movementIn(entry: StoredEntry, realAccountId: number): StoredMovement | undefined {
  return entry.bankMovements.find((movement) => movement.realAccountId === realAccountId);
}

/** A movement that is reconciled already stays so, on the date on which it was. */
export function withLink(entry: StoredEntry, realAccountId: number, link: BankLink): StoredEntry {
  const { state, bookedOn, bankId, bankText, importKey } = link;
  const isReconciled = movementIn(entry, realAccountId)?.state === 'reconciled';
  return withMovement(entry, realAccountId, {
    bankId,
    bankText,
    importKey,
    ...(!isReconciled && { state, bookedOn }),
  });
}
