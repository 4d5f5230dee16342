import { realAccountCurrency } from '../../contract/currencies.js';
import type { TransferConversion } from '../../contract/imports.js';
import { msg } from '../../contract/message.js';
import { type Money, negate } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { BankMovement } from '../../contract/transactions.js';
import { readEntry } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { onlyMovementOf, type StoredEntry } from '../../ledger/entry.js';
import { type Ledger, namedRealAccount, sideOf } from '../../ledger/ledger.js';
import { mergeEntries } from '../matching/index.js';
import { turnIntoBankTransfer } from '../settlements/index.js';
import {
  asLoanPayment,
  convertOn,
  draftOfEntry,
  editEntry,
  type EntryDraft,
  refuseIfStale,
} from '../transactions/index.js';
import { admitEdit } from './admit.js';

/** Makes an income or expense one side of a bank transfer, which squares the pots as far as it goes. */
export async function turnIntoTransfer(
  write: UnitOfWork,
  id: number,
  { realAccountId, oppositeId, version }: TransferConversion,
): Promise<StoredEntry> {
  const entry = await readEntry(write, id);
  refuseIfStale(entry, version);
  const side = onlyMovementOf(entry);
  if (!side) throw new Refusal('invalid_field', msg('transfer.onlyFromSingle'));
  namedRealAccount(write.ledger, realAccountId, 'realAccountId');
  if (realAccountId === side.realAccountId)
    throw Refusal.ofField('same_account', 'realAccountId', msg('transfer.sameAccount'));

  const opposite =
    oppositeId === undefined ? null : await readOpposite(write, oppositeId, side, realAccountId);
  const loanPayment = side.amount < 0 && !opposite && (await withInterest(write, entry, realAccountId));
  if (loanPayment) return editEntry(write, entry, loanPayment);

  const transfer = isAbroad(write.ledger, side, realAccountId)
    ? turnIntoExchange(write, entry, side, { realAccountId, amount: opposite?.bankMovements[0]?.amount })
    : await turnIntoBankTransfer(write, entry, {
        fromRealAccountId: side.amount < 0 ? side.realAccountId : realAccountId,
        toRealAccountId: side.amount < 0 ? realAccountId : side.realAccountId,
        amount: Math.abs(side.amount),
        date: entry.date,
      });
  return admitEdit(write, entry, opposite ? await mergeEntries(write, transfer, opposite) : transfer);
}

function isAbroad(ledger: Ledger, side: BankMovement, realAccountId: number): boolean {
  return realAccountCurrency(ledger, side.realAccountId) !== realAccountCurrency(ledger, realAccountId);
}

/** Without its amount, the far side gets the day's rate until its own statement shows it. */
function turnIntoExchange(
  write: UnitOfWork,
  entry: StoredEntry,
  side: BankMovement,
  far: { realAccountId: number; amount: Money | undefined },
): StoredEntry {
  const { ledger } = write;
  const currencyOf = ({ realAccountId }: { realAccountId: number }): string =>
    realAccountCurrency(ledger, realAccountId);
  const amount =
    far.amount ?? convertOn(ledger, entry.date)(negate(side.amount), currencyOf(side), currencyOf(far));
  const [from, to] = side.amount < 0 ? [side, { ...far, amount }] : [{ ...far, amount }, side];
  const part = {
    amount: negate(from.amount),
    convertedAmount: to.amount,
    sourceId: sideOf(ledger, from.realAccountId, 'realAccountId').accountId,
    targetId: sideOf(ledger, to.realAccountId, 'realAccountId').accountId,
  };
  return editEntry(write, entry, {
    date: entry.date,
    description: entry.description || (entry.payee ?? ''),
    parts: [part],
  });
}

/** Null unless the entry is a month's payment of a loan. */
async function withInterest(
  write: UnitOfWork,
  entry: StoredEntry,
  loanId: number,
): Promise<EntryDraft | null> {
  if (entry.transactions.some(({ convertedAmount }) => convertedAmount !== undefined)) return null;
  const { accountId: targetId } = sideOf(write.ledger, loanId, 'realAccountId');
  const parts = entry.transactions.map(({ amount, sourceId, realAccountId }) => ({
    amount,
    sourceId,
    targetId,
    realAccountId,
  }));
  const draft = await asLoanPayment(write, write.ledger, { ...draftOfEntry(entry), parts });
  return draft.parts === parts ? null : draft;
}

async function readOpposite(
  write: UnitOfWork,
  id: number,
  own: BankMovement,
  realAccountId: number,
): Promise<StoredEntry> {
  const entry = await readEntry(write, id);
  const side = onlyMovementOf(entry);
  const fits = ({ amount }: BankMovement): boolean =>
    isAbroad(write.ledger, own, realAccountId)
      ? Math.sign(amount) === -Math.sign(own.amount)
      : amount === -own.amount;
  if (side?.realAccountId === realAccountId && fits(side)) return entry;
  throw Refusal.ofField('invalid_field', 'oppositeId', msg('transfer.notOpposite'));
}
