import { accountCurrency } from '../../contract/currencies.js';
import { MAX_AMOUNT } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { Period } from '../../contract/reports.js';
import { foldText } from '../../contract/text.js';
import { readEntries } from '../../database/read-entries.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import {
  ASSIGNED_DESCRIPTION,
  assignmentFlows,
  fundingSides,
  placeAssignment,
} from '../../ledger/assigning.js';
import { inCurrency } from '../../ledger/currencies.js';
import { postingsOf, type StoredEntry } from '../../ledger/entry.js';
import { Holdings } from '../../ledger/holdings.js';
import { isInUse, type Ledger } from '../../ledger/ledger.js';
import { editEntry, recordEntry } from '../transactions/index.js';

/** Changes what pots are assigned in one month. Each pot has one entry for it, however often it is changed. */
export class Assignments {
  private constructor(
    private readonly write: UnitOfWork,
    private readonly month: Period,
    private readonly entries: Map<number, StoredEntry>,
  ) {}

  static async read(write: UnitOfWork, month: Period): Promise<Assignments> {
    const rows = await write.select<{ entryId: number }>(sql`
      SELECT DISTINCT entryId FROM transactions
      WHERE date BETWEEN ${month.from} AND ${month.to} AND kind = 'transfer' AND searchText = ${foldText(ASSIGNED_DESCRIPTION)}`);
    const entries = await readEntries(
      write,
      rows.map(({ entryId }) => entryId),
    );
    const byPot = entries.flatMap((entry) => {
      const potId = assignedPot(write.ledger, entry);
      return potId === undefined ? [] : [[potId, entry] as const];
    });
    return new Assignments(write, month, new Map(byPot));
  }

  /** A negative amount goes back to the free money, or through it to the pot `forPotId`. */
  add(potId: number, amount: Money, forPotId?: number): void {
    if (amount === 0) return;
    const { write, month } = this;
    const before = this.entries.get(potId) ?? null;
    const assigned = Holdings.from(postingsOf(before));
    const sides = fundingSides(
      write.ledger,
      [...inCurrency(write.ledger, accountCurrency(write.ledger, potId)).accounts.values()].sort(
        (a, b) => a.position - b.position,
      ),
    );
    const shares = placeAssignment(write.ledger, {
      potId,
      amount,
      sides,
      earlier: assigned.of(potId),
      forPotId,
    });
    assigned.add(shares.map((share) => ({ ...share, accountId: potId })));

    const parts = assignmentFlows(write.ledger, potId, assigned.of(potId));
    if (parts.some((part) => part.amount > MAX_AMOUNT))
      throw Refusal.ofField('invalid_field', 'assigned', msg('entry.tooMuch'));
    const date =
      before?.date ?? (write.today >= month.from && write.today <= month.to ? write.today : month.from);
    const draft = { date, description: ASSIGNED_DESCRIPTION, parts };
    if (parts.length > 0)
      this.entries.set(potId, before ? editEntry(write, before, draft) : recordEntry(write, draft));
    else if (this.entries.delete(potId)) write.replaceEntry(before, null);
  }
}

/** The pot of an entry that only moves money between that pot and open connected accounts, within each bank. */
function assignedPot(ledger: Ledger, entry: StoredEntry): number | undefined {
  const postings = postingsOf(entry);
  const potIds = new Set(
    postings
      .map(({ accountId }) => accountId)
      .filter((id) => ledger.accounts.get(id)?.realAccountId === null),
  );
  const isInPlace =
    entry.bankMovements.length === 0 && postings.every(({ realAccountId }) => isInUse(ledger, realAccountId));
  return isInPlace && potIds.size === 1 && !entry.bankTransfer ? [...potIds][0] : undefined;
}
