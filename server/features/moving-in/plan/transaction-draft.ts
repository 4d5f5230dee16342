import { daysBetween } from '../../../contract/dates.js';
import type { Part } from '../../../contract/entries.js';
import { MAX_DESCRIPTION_LENGTH } from '../../../contract/limits.js';
import { type Money, negate } from '../../../contract/money.js';
import { truncate } from '../../../contract/text.js';
import type { FarSide, SourceTransaction } from '../../../formats/books/source-book.js';
import type { Side } from '../../../ledger/ledger.js';
import type { EntryDraft } from '../../transactions/index.js';
import { itemAt, type MovePlan, type PlanIds } from './plan.js';

/** A transfer that no bank has shown after this long was made all the same, and must not wait in cash. */
const MAX_TRANSIT_DAYS = 14;

export interface PlannedEntry {
  readonly draft: EntryDraft;
  /** What each bank has confirmed, by the id of its real account. Absent for an entry that no bank sees. */
  readonly marks?: ReadonlyMap<number, Pick<FarSide, 'state' | 'date'>>;
}

export function entryOf(transaction: SourceTransaction, plan: MovePlan, ids: PlanIds): PlannedEntry {
  const { date, payee, note, parts } = transaction;
  const isTransfer = parts.every(({ farSide }) => farSide);
  const [only, another] = parts;
  const marks = new Map<number, Pick<FarSide, 'state' | 'date'>>();
  const hasArrived = isTransfer && daysBetween(date, plan.today) > MAX_TRANSIT_DAYS;
  const mark = (side: SourceTransaction | FarSide, isKnown: boolean): void => {
    const state = isKnown && side.state === 'uncleared' ? 'cleared' : side.state;
    marks.set(itemAt(ids.sides, side.account).realAccountId, { state, date: side.date });
  };
  // A pot's transfer that neither bank has shown would be asked for as one still to make.
  for (const { farSide, category } of parts) if (farSide) mark(farSide, hasArrived || category !== undefined);
  mark(transaction, hasArrived);

  const opening = transaction.isOpening === true && !another && !isTransfer && only?.category === undefined;
  const description = another ? note : [note, only?.note].filter(Boolean).join(' – ');
  return {
    draft: {
      date,
      payee: isTransfer || opening ? null : payee,
      description: truncate(
        opening && description === '' ? 'Opening balance' : description,
        MAX_DESCRIPTION_LENGTH,
      ),
      parts: partsOf(transaction, plan, ids),
      opening,
    },
    marks,
  };
}

function partsOf({ account, parts }: SourceTransaction, { accounts }: MovePlan, ids: PlanIds): Part[] {
  const own = itemAt(ids.sides, account);
  return parts.flatMap(({ amount, category, note: description, farSide }): Part[] => {
    const potId = category === undefined ? undefined : itemAt(ids.pots, category);
    if (!farSide) return [payment(own, potId, amount, description)];

    const far = itemAt(ids.sides, farSide.account);
    const isExchange = itemAt(accounts, account).currency !== itemAt(accounts, farSide.account).currency;
    const isMirrored = isExchange ? amount * farSide.amount < 0 : amount === negate(farSide.amount);
    if (!isMirrored || far === own)
      return [payment(own, potId, amount, description), payment(far, undefined, farSide.amount, description)];

    const [sent, received] = amount < 0 ? [negate(amount), farSide.amount] : [negate(farSide.amount), amount];
    const transfer = { amount: sent, convertedAmount: isExchange ? received : undefined, description };
    if (amount < 0)
      return [
        {
          ...transfer,
          sourceId: potId ?? own.accountId,
          targetId: far.accountId,
          realAccountId: potId && own.realAccountId,
        },
      ];
    const arrival = { ...transfer, sourceId: far.accountId, targetId: own.accountId };
    return potId === undefined ? [arrival] : [arrival, { amount, sourceId: own.accountId, targetId: potId }];
  });
}

/** Money that comes into a pot is a refund: it counts against the spending, as it did in the old app. */
function payment(
  { accountId, realAccountId }: Side,
  potId: number | undefined,
  amount: Money,
  description?: string,
): Part {
  const holderId = potId ?? accountId;
  return amount > 0
    ? { amount, targetId: holderId, realAccountId, refund: potId !== undefined, description }
    : { amount: negate(amount), sourceId: holderId, realAccountId, description };
}
