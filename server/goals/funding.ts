import { readToday } from '../book/book.js';
import type { FundingPreview, NewFunding } from '../contract/goals.js';
import { forItem, Refusal } from '../contract/refusal.js';
import { plural } from '../contract/text.js';
import { readLedger } from '../database/read-ledger.js';
import { readTotalsThrough } from '../database/read-totals.js';
import type { Session } from '../database/session.js';
import type { Write } from '../database/write/write.js';
import type { StoredEntry } from '../ledger/entry.js';
import { type Ledger, namedAccount, refuseIfArchived } from '../ledger/ledger.js';
import { recordEntry } from '../transactions/save-entry.js';
import { readGoals, refuseUnlessOpenPot } from './goals.js';
import { shareOut } from './share-out.js';

export async function previewFunding(session: Session, now: Date, sourceId: number): Promise<FundingPreview> {
  const ledger = await readLedger(session);
  refuseUnlessConnected(ledger, sourceId);
  const source = { scope: 'account', subjectId: sourceId } as const;
  const { net: balanceToday } = await readTotalsThrough(session, source, await readToday(session, now));
  // Of rows with a later date, income is not here yet, and expenses are already spoken for.
  const available = Math.min(balanceToday, ledger.holdings.balanceOf(sourceId));
  return shareOut(available, await readGoals(session, now));
}

export function recordFunding(write: Write, funding: NewFunding): StoredEntry {
  const { sourceId, shares, date = write.today, description = 'Fund my pots' } = funding;
  refuseUnlessConnected(write.ledger, sourceId);
  const parts = shares.flatMap(({ accountId, amount }, index) => {
    if (amount === 0) return [];
    forItem('shares', index, () => {
      refuseUnlessOpenPot(namedAccount(write.ledger, accountId, 'accountId'), 'accountId');
    });
    return { amount, sourceId, targetId: accountId };
  });
  const entry = recordEntry(write, { date, description, parts });
  write.describe(`Funded ${plural(parts.length, 'pot')}`);
  return entry;
}

function refuseUnlessConnected(ledger: Ledger, sourceId: number): void {
  const source = namedAccount(ledger, sourceId, 'sourceId');
  refuseIfArchived(source, 'sourceId');
  if (source.realAccountId !== null) return;
  throw Refusal.ofField('invalid_field', 'sourceId', `${source.name} is a pot. Choose a connected account.`);
}
