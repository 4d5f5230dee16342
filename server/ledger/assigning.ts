// Money is assigned to a pot where it lies, so assigning never asks for a transfer at the bank.
import { type Money, negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import { sumOf } from '../contract/statistics.js';
import { largestFirst, noBankFor } from './draw.js';
import type { Flow } from './flow.js';
import type { Share } from './holdings.js';
import {
  connectedAccount,
  isBankOrWallet,
  isInUse,
  type Ledger,
  type LedgerAccount,
  namedAccount,
  type Side,
  sideOf,
} from './ledger.js';

/** By this description the budget knows its own entries, so that a second change to a pot edits the first. */
export const ASSIGNED_DESCRIPTION = 'Assigned';

/** The banks and wallets that are in use, in the order given, with the banks first. */
export function fundingSides(ledger: Ledger, accounts: readonly LedgerAccount[]): Side[] {
  const isWallet = ({ realAccountId }: Side): number =>
    Number(ledger.realAccounts.get(realAccountId)?.kind === 'cash');
  return accounts
    .flatMap(({ id, realAccountId, archived }) =>
      realAccountId !== null && !archived && isBankOrWallet(ledger, realAccountId)
        ? [{ accountId: id, realAccountId }]
        : [],
    )
    .sort((a, b) => isWallet(a) - isWallet(b));
}

/** The free money in the banks and wallets of a ledger with one currency. */
export function leftToAssign(ledger: Ledger): Money {
  const sides = fundingSides(ledger, [...ledger.accounts.values()]);
  return sumOf(sides.map(({ accountId }) => ledger.holdings.balanceOf(accountId)));
}

export interface Assigning {
  readonly potId: number;
  /** Negative to give money back. */
  readonly amount: Money;
  readonly sides: readonly Side[];
  /** What this month's assignment has moved so far, by real account. A correction takes that back first. */
  readonly earlier: readonly Share[];
  /** The pot that gets what is given back. It is given back first where that pot has spent more than it had. */
  readonly forPotId?: number;
}

/** In which real accounts a pot gains or loses an amount. */
export function placeAssignment(ledger: Ledger, assigning: Assigning): Share[] {
  const { potId, amount, sides, earlier, forPotId } = assigning;
  const sign = Math.sign(amount);
  const [mainSide] = sides;
  if (!mainSide)
    throw Refusal.ofField(
      'real_account_required',
      'assigned',
      noBankFor(ledger, namedAccount(ledger, potId, 'accountId')),
      { choices: [] },
    );
  const freeIn = (realAccountId: number): Money =>
    ledger.holdings.amount(connectedAccount(ledger, realAccountId)?.id ?? 0, realAccountId);
  const roomIn = (realAccountId: number): Money =>
    sign > 0 ? freeIn(realAccountId) : ledger.holdings.amount(potId, realAccountId);
  const rankOf = (share: Share): number =>
    sides.findIndex(({ realAccountId }) => realAccountId === share.realAccountId);
  // A correction undoes the assignment in reverse: first what was not there to assign, then the last bank.
  const corrections = earlier
    .map((share) => ({ ...share, amount: -sign * share.amount }))
    .sort((a, b) => rankOf(b) - rankOf(a));

  const overAssigned = corrections.map(({ realAccountId, amount: most }) => ({
    realAccountId,
    amount: sign > 0 ? 0 : Math.min(most, negate(freeIn(realAccountId))),
  }));
  const needed = sides.map(({ realAccountId }) => ({
    realAccountId,
    amount: negate(ledger.holdings.amount(forPotId ?? 0, realAccountId)),
  }));

  const placed = new Map<number, Money>();
  let missing = Math.abs(amount);
  const take = (realAccountId: number, wanted: Money): void => {
    if (wanted <= 0) return;
    placed.set(realAccountId, (placed.get(realAccountId) ?? 0) + wanted);
    missing -= wanted;
  };
  for (const { realAccountId, amount: most } of [
    ...needed,
    ...overAssigned,
    ...corrections,
    ...(sign > 0 ? sources : destinations)(ledger, assigning),
  ])
    take(
      realAccountId,
      Math.min(missing, Math.min(most, roomIn(realAccountId)) - (placed.get(realAccountId) ?? 0)),
    );
  // With too little money, the free money or the pot goes below zero, which the budget then shows.
  take(corrections.find((share) => share.amount > 0)?.realAccountId ?? mainSide.realAccountId, missing);
  return [...placed].map(([realAccountId, size]) => ({ realAccountId, amount: sign * size }));
}

/** First where the pot has spent more than it had, then where it keeps its money, then anywhere. */
function sources({ holdings }: Ledger, { potId, sides }: Assigning): Share[] {
  const held = sides.map(({ realAccountId }) => ({
    realAccountId,
    amount: holdings.amount(potId, realAccountId),
  }));
  return [
    ...held.map((share) => ({ ...share, amount: negate(share.amount) })),
    ...[...held.filter(({ amount }) => amount > 0).sort(largestFirst), ...held].map((share) => ({
      ...share,
      amount: Infinity,
    })),
  ];
}

/** First to a bank whose free money is below zero. A refund on a card goes back last, since it frees no money. */
function destinations(ledger: Ledger, { potId, sides }: Assigning): Share[] {
  const held = ledger.holdings
    .of(potId)
    .filter(({ realAccountId }) => isInUse(ledger, realAccountId))
    .sort(largestFirst);
  return [
    ...sides.map(({ accountId, realAccountId }) => ({
      realAccountId,
      amount: negate(ledger.holdings.amount(accountId, realAccountId)),
    })),
    ...held.filter(({ realAccountId }) => isBankOrWallet(ledger, realAccountId)),
    ...held,
  ];
}

/** The transfers between a pot and the connected account of each real account. No bank sees them. */
export function assignmentFlows(ledger: Ledger, potId: number, shares: readonly Share[]): Flow[] {
  return shares.map(({ realAccountId, amount }) => {
    const { accountId } = sideOf(ledger, realAccountId, 'assigned');
    return amount > 0
      ? { amount, sourceId: accountId, targetId: potId, realAccountId: null }
      : { amount: negate(amount), sourceId: potId, targetId: accountId, realAccountId };
  });
}
