import { Op } from 'sequelize';
import { addDays, daysBetween } from '../../contract/dates.js';
import type { NewBankTransfer, NewSettlingTransfer } from '../../contract/entries.js';
import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { EntryModel } from '../../database/models/entry.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { decideBankTransfer } from '../../ledger/bank-transfer.js';
import { isCard } from '../../ledger/ledger.js';
import { settlementBetween } from '../../ledger/settlements.js';

/** Less than a week, so that a weekly transfer is no repeat. */
const RECENT_DAYS = 6;

/** An automatic payment may be imported weeks after its day. Last month's, of the same amount, lies further back. */
const LOOK_BACK_DAYS = 25;

/** Refuses a settlement that another tab or device has recorded or changed since it was read. */
export async function refuseStaleSettlement(write: UnitOfWork, request: NewSettlingTransfer): Promise<void> {
  const { fromRealAccountId, toRealAccountId, amount, squareAll, settlementAmount } = request;
  if (!squareAll) return;
  // Wrong accounts get the refusal that names them.
  decideBankTransfer(write.ledger, { fromRealAccountId, toRealAccountId, amount, squareAll });

  const due = settlementBetween(write.ledger, request)?.amount;
  const isStale =
    settlementAmount === undefined
      ? due !== amount && (await hasSettled(write, request, due))
      : settlementAmount !== due;
  if (!isStale) return;
  throw new Refusal(
    'stale_version',
    due === undefined ? msg('settlement.recordedAlready') : msg('settlement.stale'),
  );
}

/** Whether a recent settlement between the two accounts explains why this one is not due. */
async function hasSettled(
  write: UnitOfWork,
  request: NewBankTransfer,
  due: Money | undefined,
): Promise<boolean> {
  const [from, to] = [addDays(request.date, -LOOK_BACK_DAYS), addDays(request.date, RECENT_DAYS)];
  const earlierOnes = await write.findAll(EntryModel, {
    where: { kind: 'bankTransfer', date: { [Op.between]: [from, to] } },
  });
  const isPaidOff = due === undefined && isCard(write.ledger, request.toRealAccountId);
  return earlierOnes.some(({ date, bankTransfer: terms }) => {
    if (terms?.toRealAccountId !== request.toRealAccountId) return false;
    const isAlike = terms.fromRealAccountId === request.fromRealAccountId && terms.amount === request.amount;
    return daysBetween(date, request.date) <= RECENT_DAYS ? isPaidOff || isAlike : isPaidOff && isAlike;
  });
}
