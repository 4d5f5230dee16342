import { accountCurrency, realAccountCurrency } from '../contract/currencies.js';
import { msg } from '../contract/message.js';
import type { Message } from '../contract/messages/formats.js';
import type { Money } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import { isMixed } from './currencies.js';
import type { Share } from './holdings.js';
import {
  isBankOrWallet,
  isCard,
  isInUse,
  type Ledger,
  type LedgerAccount,
  type LedgerRealAccount,
  openRealAccounts,
  type Side,
  sideOf,
} from './ledger.js';

export interface Draw {
  readonly pot: LedgerAccount;
  readonly amount: Money;
  /** The target's real account in case C, and null in case A. */
  readonly destinationId: number | null;
  /** What the transaction drew before its amount was edited. */
  readonly drawnBefore: readonly Share[];
}

/** Chooses the holdings that a transfer out of a pot draws on, so that few bank transfers are needed. */
export function drawFromPot(ledger: Ledger, { pot, amount, destinationId, drawnBefore }: Draw): Share[] {
  const drawn: Share[] = [];
  let missing = amount;
  const takeFrom = (shares: readonly Share[]): void => {
    for (const share of shares) {
      if (missing === 0) return;
      const taken = Math.min(share.amount, missing);
      drawn.push({ realAccountId: share.realAccountId, amount: taken });
      missing -= taken;
    }
  };
  const atDestination = (share: Share): number => Number(share.realAccountId === destinationId);

  // The share at the destination is drawn last, so a lower amount shrinks that share first, and no
  // bank transfer changes.
  takeFrom(drawnBefore.toSorted((a, b) => atDestination(a) - atDestination(b) || largestFirst(a, b)));

  const left = ledger.holdings.fork();
  left.subtract(drawn.map((share) => ({ ...share, accountId: pot.id })));
  // Nobody transfers money out of a card.
  const canLeave = (share: Share): boolean =>
    destinationId === null || share.realAccountId === destinationId || !isCard(ledger, share.realAccountId);
  const available = left.of(pot.id).filter((share) => share.amount > 0 && canLeave(share));
  takeFrom(available.sort((a, b) => atDestination(b) - atDestination(a) || largestFirst(a, b)));

  if (missing > 0) {
    const isAbroad =
      destinationId !== null &&
      realAccountCurrency(ledger, destinationId) !== accountCurrency(ledger, pot.id);
    const realAccountId = isAbroad
      ? homeOf(ledger, pot).realAccountId
      : (destinationId ?? drawn[0]?.realAccountId ?? onlyRealAccount(ledger, pot));
    drawn.push({ realAccountId, amount: missing });
  }
  return drawn;
}

/** The real account of an income or expense on a pot. One payment touches one bank, so it is never spread. */
export function payingRealAccount(ledger: Ledger, pot: LedgerAccount): number {
  const [only, another] = ledger.holdings.of(pot.id).filter(({ amount }) => amount > 0);
  return only && !another ? only.realAccountId : onlyRealAccount(ledger, pot);
}

/** The bank where a pot holds most, or else the first open bank in its currency. A wallet does if there is none. */
export function findHome(ledger: Ledger, pot: LedgerAccount): Side | undefined {
  const heldIn = ({ id }: LedgerRealAccount): Money => Math.max(0, ledger.holdings.amount(pot.id, id));
  const [home] = [...ledger.realAccounts.values()]
    .filter(
      ({ id, currency }) => currency === pot.currency && isBankOrWallet(ledger, id) && isInUse(ledger, id),
    )
    .sort((a, b) => heldIn(b) - heldIn(a) || Number(b.kind === 'bank') - Number(a.kind === 'bank'));
  return home && sideOf(ledger, home.id, 'realAccountId');
}

export function homeOf(ledger: Ledger, pot: LedgerAccount): Side {
  const home = findHome(ledger, pot);
  if (home) return home;
  throw Refusal.ofField('real_account_required', 'realAccountId', noBankFor(ledger, pot), { choices: [] });
}

export function noBankFor(ledger: Ledger, { id, name }: LedgerAccount): Message {
  return isMixed(ledger)
    ? msg('account.noBankIn', { name, currency: accountCurrency(ledger, id) })
    : msg('account.noBank', { name });
}

export function largestFirst(a: Share, b: Share): number {
  return b.amount - a.amount || a.realAccountId - b.realAccountId;
}

function onlyRealAccount(ledger: Ledger, pot: LedgerAccount): number {
  const choices = openRealAccounts(ledger)
    .filter(({ currency }) => currency === pot.currency)
    .map(({ id, name }) => ({ id, name }));
  const [only, another] = choices;
  if (only && !another) return only.id;
  const message = only
    ? msg('account.chooseRealAccount', {
        name: pot.name,
        choices: choices.map(({ name }) => name).join(', '),
      })
    : noBankFor(ledger, pot);
  throw Refusal.ofField('real_account_required', 'realAccountId', message, { choices });
}
