import type { TransferConversion } from '../../contract/imports.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { BankMovement } from '../../contract/transactions.js';
import { readEntry } from '../../database/read-entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { sideOf } from '../../ledger/bank-transfer.js';
import { onlyMovementOf, type StoredEntry } from '../../ledger/entry.js';
import { namedRealAccount } from '../../ledger/ledger.js';
import { mergeEntries } from '../matching/index.js';
import { turnIntoBankTransfer } from '../settlements/index.js';
import {
  asLoanPayment,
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

  const isOutgoing = side.amount < 0;
  const opposite =
    oppositeId === undefined
      ? null
      : await readOpposite(write, oppositeId, { realAccountId, amount: -side.amount });
  const loanPayment = isOutgoing && !opposite && (await withInterest(write, entry, realAccountId));
  if (loanPayment) return editEntry(write, entry, loanPayment);
  const transfer = await turnIntoBankTransfer(write, entry, {
    fromRealAccountId: isOutgoing ? side.realAccountId : realAccountId,
    toRealAccountId: isOutgoing ? realAccountId : side.realAccountId,
    amount: Math.abs(side.amount),
    date: entry.date,
  });
  return admitEdit(write, entry, opposite ? await mergeEntries(write, transfer, opposite) : transfer);
}

/** Null unless the entry is a month's payment of a loan. */
async function withInterest(
  write: UnitOfWork,
  entry: StoredEntry,
  loanId: number,
): Promise<EntryDraft | null> {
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

async function readOpposite(write: UnitOfWork, id: number, wanted: BankMovement): Promise<StoredEntry> {
  const entry = await readEntry(write, id);
  const side = onlyMovementOf(entry);
  if (side?.realAccountId === wanted.realAccountId && side.amount === wanted.amount) return entry;
  throw Refusal.ofField('invalid_field', 'oppositeId', msg('transfer.notOpposite'));
}
