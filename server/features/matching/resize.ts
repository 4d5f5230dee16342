import type { Part } from '../../contract/entries.js';
import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { sumOf } from '../../contract/statistics.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { isExchange } from '../../ledger/conversion.js';
import type { Decision } from '../../ledger/decide.js';
import { isTransfer, movementIn, postingsOf, type StoredEntry } from '../../ledger/entry.js';
import type { Ledger } from '../../ledger/ledger.js';
import { bankMovementsOf } from '../../ledger/postings.js';
import { inProportion } from '../../ledger/rates/ratio.js';
import { turnIntoBankTransfer } from '../settlements/index.js';
import { draftOfEntry, editEntry } from '../transactions/index.js';

/** Whether an entry can take this bank's amount without changing what another bank has shown. */
export function canResize(ledger: Ledger, entry: StoredEntry, realAccountId: number): boolean {
  const others = entry.bankMovements.filter((movement) => movement.realAccountId !== realAccountId);
  const isOpen = postingsOf(entry).every(
    ({ accountId }) => ledger.accounts.get(accountId)?.archived === false,
  );
  if (!isTransfer(entry)) return isOpen;
  // Each side of an exchange has an amount of its own.
  if (entry.transactions.some(isExchange)) return isOpen && others.length === 1;
  const isDirect = entry.bankTransfer !== null || entry.transactions.every((part) => part.case === 'D');
  return (
    isOpen && isDirect && others.every(({ importKey, state }) => importKey === null && state !== 'reconciled')
  );
}

/** Gives an entry the amount that one bank shows. The parts of a split share the difference in proportion. */
export async function resize(
  write: UnitOfWork,
  entry: StoredEntry,
  realAccountId: number,
  amount: Money,
): Promise<StoredEntry> {
  const present = movementIn(entry, realAccountId)?.amount ?? 0;
  if (present === amount) return entry;
  const isTurned = Math.sign(present) !== Math.sign(amount);
  if (isTransfer(entry) && (isTurned || !canResize(write.ledger, entry, realAccountId)))
    throw cannotResize(entry);

  const resized = entry.bankTransfer
    ? await turnIntoBankTransfer(
        write,
        entry,
        { ...entry.bankTransfer, amount: Math.abs(amount), date: entry.date },
        CONFIRMED,
      )
    : editEntry(
        write,
        entry,
        {
          ...draftOfEntry(entry),
          needsReview: entry.needsReview,
          parts: scaledParts(entry, realAccountId, amount),
        },
        CONFIRMED,
      );
  if (movementIn(resized, realAccountId)?.amount !== amount) throw cannotResize(entry);
  return resized;
}

const CONFIRMED = { confirm: true };

function scaledParts(entry: StoredEntry, realAccountId: number, amount: Money): Part[] {
  const effects = entry.transactions.map(
    ({ postings }) =>
      bankMovementsOf(postings).find((movement) => movement.realAccountId === realAccountId)?.amount ?? 0,
  );
  const total = sumOf(effects);
  const scaled = effects.map((effect) => Math.round((effect * amount) / total));
  const largest = effects.map(Math.abs).indexOf(Math.max(...effects.map(Math.abs)));
  const remainder = amount - sumOf(scaled);

  const parts = draftOfEntry(entry).parts.map((part, index): Part => {
    const [before = 0, share = 0] = [effects[index], scaled[index]];
    const old = entry.transactions[index];
    if (before === 0 || !old) return part;
    const after = share + (index === largest ? remainder : 0);
    const resized = {
      ...part,
      ...resizedAmounts(old, before, Math.abs(after)),
      realAccountId: old.realAccountId,
    };
    // If the sign flips, an expense was typed as an income or the other way round, so the accounts swap.
    return after * before < 0
      ? { ...resized, sourceId: part.targetId, targetId: part.sourceId, refund: false }
      : resized;
  });
  // What an exchange passes on to a pot follows what it brings.
  return parts.map((part, index) => {
    const [old, previous] = [entry.transactions[index - 1], parts[index - 1]];
    const movesOn =
      old && isExchange(old) && part.sourceId === old.targetId && part.amount === old.convertedAmount;
    return movesOn ? { ...part, amount: previous?.convertedAmount ?? part.amount } : part;
  });
}

/** A payment keeps its own rate. An exchange keeps its other side, which `effect` tells from this one. */
function resizedAmounts(old: Decision, effect: Money, size: Money): Pick<Part, 'amount' | 'convertedAmount'> {
  const { amount, convertedAmount } = old;
  if (convertedAmount === undefined) return { amount: size };
  if (!isExchange(old)) return { amount: size, convertedAmount: inProportion(convertedAmount, size, amount) };
  return effect > 0 ? { amount, convertedAmount: size } : { amount: size, convertedAmount };
}

function cannotResize({ date }: StoredEntry): Refusal {
  return new Refusal('invalid_field', msg('merge.fixedTransfer', { date }));
}
