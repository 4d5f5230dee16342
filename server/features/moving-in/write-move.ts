import { setImmediate } from 'node:timers/promises';
import { addDays, earlier } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { BookModel } from '../../database/models/book.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import type { Ledger, Side } from '../../ledger/ledger.js';
import { createPot, createRealAccount, findAccount, saveAccount } from '../accounts/index.js';
import { updateBook } from '../book/index.js';
import { setGoal } from '../goals/index.js';
import { setDefaultPot } from '../payees/index.js';
import { addRule } from '../rules/index.js';
import { createSchedule } from '../schedules/index.js';
import { recordEntry } from '../transactions/index.js';
import { itemAt, type MovePlan, type PlanIds } from './plan/plan.js';
import { planEntries } from './plan/plan-entries.js';
import { entryOf, type PlannedEntry } from './plan/transaction-draft.js';

/** After this many entries, other requests get their turn. */
const ENTRIES_PER_TURN = 250;
/** How long after the file's last transaction a bank may book what the old app has as cleared. */
const BOOKING_DAYS = 4;

export function refuseUnlessEmptyBook({ accounts, realAccounts }: Ledger): void {
  if (accounts.size + realAccounts.size > 0) throw new Refusal('book_not_empty', msg('moveIn.notEmpty'));
}

/** Fills an empty book by the plan. `onProgress` learns how many of its transactions are recorded. */
export async function writeMove(
  write: UnitOfWork,
  plan: MovePlan,
  {
    timeZone = write.book.timeZone,
    onProgress,
  }: { timeZone?: string; onProgress?: (done: number) => void } = {},
): Promise<void> {
  refuseUnlessEmptyBook(write.ledger);
  await updateBook(write, { currency: plan.currency, timeZone });
  const ids = await addAccounts(write, plan);

  let [count, done, lastEntryId] = [0, 0, 0];
  for (const planned of planEntries(plan, write.ledger, ids)) {
    lastEntryId = record(write, planned).id;
    if (planned.marks) done += 1;
    if (++count % ENTRIES_PER_TURN !== 0) continue;
    onProgress?.(done);
    await write.storeIfMany();
    await setImmediate();
  }
  // No entry here is a bank transfer, so there is no card payment to square anew.
  write.cardChanges.forget();

  await addHabits(write, plan, ids);
  const archivedIds = [
    ...ids.sides
      .filter((_, place) => itemAt(plan.accounts, place).isArchived)
      .map(({ accountId }) => accountId),
    ...ids.pots.filter((_, place) => itemAt(plan.pots, place).isArchived),
  ];
  for (const id of archivedIds)
    await saveAccount(write, { ...findAccount(write.ledger, id), archived: true });

  const lastDate = plan.transactions.findLast(({ date }) => date <= plan.today)?.date ?? plan.today;
  const bookedBy = earlier(plan.today, addDays(lastDate, BOOKING_DAYS));
  await write.save(BookModel, { ...write.book, movedIn: { lastEntryId, bookedBy } });
  write.describe(msg('history.movedIn', { app: plan.app }));
}

async function addAccounts(write: UnitOfWork, { accounts, pots }: MovePlan): Promise<PlanIds> {
  const ids = { sides: [] as Side[], pots: [] as number[] };
  for (const { name, kind, currency } of accounts)
    ids.sides.push(await createRealAccount(write, { name, kind, currency }));
  for (const { name, potGroup, currency } of pots)
    ids.pots.push(await createPot(write, { name, potGroup, currency }));
  return ids;
}

function record(write: UnitOfWork, { draft, marks }: PlannedEntry): StoredEntry {
  const entry = recordEntry(write, draft);
  if (!marks) return entry;
  const bankMovements = entry.bankMovements.map((movement) => {
    const { state = 'uncleared', date = null } = marks.get(movement.realAccountId) ?? {};
    return state === 'uncleared' ? movement : { ...movement, state, bookedOn: date };
  });
  write.replaceEntry(entry, { ...entry, bankMovements });
  return entry;
}

async function addHabits(write: UnitOfWork, plan: MovePlan, ids: PlanIds): Promise<void> {
  for (const [place, { goal, isArchived }] of plan.pots.entries())
    if (goal && !isArchived) await setGoal(write, itemAt(ids.pots, place), goal);

  for (const { transaction, every, end, weekend, automatic = false } of plan.schedules) {
    const { date: start, description, payee, parts } = entryOf(transaction, plan, ids).draft;
    await createSchedule(write, {
      transaction: { description, payee, parts },
      start,
      every,
      end,
      weekend,
      automatic,
    });
  }

  for (const {
    text,
    payee = null,
    category,
    direction = null,
    minAmount = null,
    maxAmount = null,
  } of plan.rules) {
    const accountId = category === undefined ? null : itemAt(ids.pots, category);
    const effects = {
      payee,
      accountId,
      refund: accountId !== null,
      tags: [],
      transferRealAccountId: null,
      split: null,
    };
    if (text === undefined) await setDefaultPot(write, { name: payee ?? '', accountId });
    else await addRule(write, { text, direction, minAmount, maxAmount, ...effects });
  }
}
