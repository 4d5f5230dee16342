import { accountCurrency } from '../../contract/currencies.js';
import type { FundingPreview, FundingPreviewRequest, Goal, NewFunding } from '../../contract/goals.js';
import { msg } from '../../contract/message.js';
import { type Money, sumAmounts } from '../../contract/money.js';
import { forItem, Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type LedgerRows, readLedger } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { type Ledger, namedAccount, refuseIfArchived } from '../../ledger/ledger.js';
import { readHeadroom } from '../forecast/index.js';
import { potsInOrder, readGoals, refuseUnlessOpenPot } from '../goals/index.js';
import { admitTyped } from '../recording/index.js';
import { recordEntry } from '../transactions/index.js';
import { allocateFunds, type Claim, unsafePartOf } from './allocate-funds.js';

export async function previewFunding(
  db: DbTransaction,
  now: Date,
  request: FundingPreviewRequest,
): Promise<FundingPreview> {
  const { sourceId, needsOnly = false } = request;
  const ledger = await readLedger(db);
  refuseUnlessConnected(ledger, sourceId);
  const currency = accountCurrency(ledger, sourceId);
  const { safeToSpend, moments } = await readHeadroom(db, now, currency);
  const balances = moments
    .filter(({ date }) => date <= safeToSpend.through)
    .map((moment) => moment.balances.get(sourceId) ?? 0);
  // Of rows with a later date, income is not here yet, and expenses are already spoken for.
  const available = Math.min(balances[0] ?? 0, ledger.holdings.balanceOf(sourceId));
  const claims = claimsOf(ledger, await readGoals(db, now), moments[0]?.balances).filter(
    ({ accountId }) => accountCurrency(ledger, accountId) === currency,
  );
  const funds = { amount: Math.min(available, ...balances), moments };
  const proposal = allocateFunds(funds, claims, needsOnly);
  return {
    available,
    ...proposal,
    // A proposal goes beyond what is safe only to fill a pot for its own bill.
    keptForBills: Math.max(0, available - Math.max(proposal.safe, sumAmounts(proposal.shares))),
    unsafe: unsafePartOf(funds, request.shares ?? []),
  };
}

function claimsOf(
  ledger: LedgerRows,
  goals: readonly Goal[],
  balances?: ReadonlyMap<number, Money>,
): Claim[] {
  const overspentBy = (potId: number): Money => Math.max(0, -(balances?.get(potId) ?? 0));
  const ofGoals = goals.map(({ accountId, status, amount, progress, needed }) => ({
    accountId,
    needed: Math.max(needed, overspentBy(accountId)),
    overspent: overspentBy(accountId),
    wished: status === 'saving' ? amount - progress + overspentBy(accountId) : 0,
  }));
  const others = potsInOrder(ledger.accounts.values()).filter(
    ({ id }) => overspentBy(id) > 0 && goals.every(({ accountId }) => accountId !== id),
  );
  return [
    ...ofGoals,
    ...others.map(({ id }) => ({
      accountId: id,
      needed: overspentBy(id),
      overspent: overspentBy(id),
      wished: 0,
    })),
  ];
}

export async function recordFunding(write: UnitOfWork, funding: NewFunding): Promise<StoredEntry> {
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
  const [admitted = entry] = await admitTyped(write, [[entry, {}]]);
  write.describe(msg('history.potsFunded', { count: parts.length }));
  return admitted;
}

function refuseUnlessConnected(ledger: Ledger, sourceId: number): void {
  const source = namedAccount(ledger, sourceId, 'sourceId');
  refuseIfArchived(source, 'sourceId');
  if (source.realAccountId !== null) return;
  throw Refusal.ofField('invalid_field', 'sourceId', msg('account.isPot', { name: source.name }));
}
