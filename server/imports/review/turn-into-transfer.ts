import type { TransferConversion } from '../../contract/imports.js';
import { Refusal } from '../../contract/refusal.js';
import { readEntry } from '../../database/read-entries.js';
import type { Write } from '../../database/write/write.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { namedRealAccount } from '../../ledger/ledger.js';
import { turnIntoBankTransfer } from '../../settlements/bank-transfers.js';
import { amendEntry, refuseIfStale } from '../../transactions/save-entry.js';
import { withLink } from '../bank-link.js';
import { takeOutOfOpening } from '../opening.js';
import { findOpposites, findWaitingTransfer, type Side, sideOf } from './opposites.js';

/**
 * Makes an income or expense one side of a bank transfer, which squares the pots as far as it goes.
 * Whatever the book holds of that transfer already is joined to it, so that it is counted once.
 */
export async function turnIntoTransfer(
  write: Write,
  id: number,
  { realAccountId, oppositeId, version }: TransferConversion,
): Promise<StoredEntry> {
  const entry = await readEntry(write, id);
  refuseIfStale(entry, version);
  const side = sideOf(entry);
  if (!side) throw new Refusal('invalid_field', 'Only a single income or expense can become a transfer.');
  namedRealAccount(write.ledger, realAccountId, 'realAccountId');
  if (realAccountId === side.realAccountId) {
    throw Refusal.ofField(
      'same_account',
      'realAccountId',
      'Choose another account than the one that the row is in.',
    );
  }

  const waitingId = await findWaitingTransfer(write, side, realAccountId);
  const otherId = oppositeId ?? (await findOpposites(write, [side], [realAccountId])).get(id);
  const opposite = otherId === undefined ? null : await readOpposite(write, otherId, side, realAccountId);

  if (waitingId !== undefined) {
    const waiting = await readEntry(write, waitingId);
    const awaitsBoth = waiting.bankMovements.every(({ importKey }) => importKey === null);
    const fits = waiting.bankMovements.some(
      (movement) => movement.realAccountId === realAccountId && movement.amount === -side.amount,
    );
    const rows = opposite && awaitsBoth && fits ? [entry, opposite] : [entry];
    for (const row of rows) write.replaceEntry(row, null, { confirm: true });
    return takeOverLinks(write, waiting, rows);
  }

  // The other side goes first, so that the pots are squared as if it had never been there.
  if (opposite) write.replaceEntry(opposite, null, { confirm: true });
  const isOutgoing = side.amount < 0;
  const transfer = turnIntoBankTransfer(write, entry, {
    fromRealAccountId: isOutgoing ? side.realAccountId : realAccountId,
    toRealAccountId: isOutgoing ? realAccountId : side.realAccountId,
    amount: Math.abs(side.amount),
    date: entry.date,
  });
  return opposite
    ? takeOverLinks(write, transfer, [opposite])
    : takeOutOfOpening(write, transfer, realAccountId);
}

async function readOpposite(
  write: Write,
  id: number,
  side: Side,
  realAccountId: number,
): Promise<StoredEntry> {
  const entry = await readEntry(write, id);
  const other = sideOf(entry);
  if (other?.realAccountId === realAccountId && other.amount === -side.amount) return entry;
  throw Refusal.ofField(
    'invalid_field',
    'oppositeId',
    'That row is not the opposite of this one in that account.',
  );
}

function takeOverLinks(write: Write, transfer: StoredEntry, rows: readonly StoredEntry[]): StoredEntry {
  const linked = rows
    .flatMap(({ bankMovements }) => bankMovements)
    .reduce((entry, movement) => withLink(entry, movement.realAccountId, movement), transfer);
  return amendEntry(write, transfer, linked);
}
