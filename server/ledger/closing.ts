import { msg } from '../contract/message.js';
import type { Message } from '../contract/messages/formats.js';
import { negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import { refuseUnlessSameCurrency } from './currencies.js';
import type { Flow } from './flow.js';
import { connectedAccount, isCard, type Ledger, type LedgerAccount } from './ledger.js';

/** The transfers that empty an account so that it can be archived. */
export function closingFlows(ledger: Ledger, account: LedgerAccount, heir: LedgerAccount | null): Flow[] {
  if (heir?.id === account.id)
    throw Refusal.ofField('same_account', 'targetId', msg('account.chooseAnother'));
  if (heir) refuseUnlessSameCurrency(ledger, [account, heir], 'targetId');
  return account.realAccountId === null
    ? emptyPot(ledger, account, heir)
    : emptyRealAccount(ledger, account, account.realAccountId, heir);
}

/** Whether an account holds nothing, and no pot has money in its real account. */
export function isEmpty({ accounts, holdings }: Ledger, { id, realAccountId }: LedgerAccount): boolean {
  if (realAccountId === null) return holdings.of(id).length === 0;
  return [...accounts.keys()].every((holderId) => holdings.amount(holderId, realAccountId) === 0);
}

/** The heir of a connected account must be a connected account too, since the money has to change banks. */
export function canInherit(account: LedgerAccount, heir: LedgerAccount): boolean {
  return (
    heir.id !== account.id &&
    !heir.archived &&
    heir.currency === account.currency &&
    (account.realAccountId === null || heir.realAccountId !== null)
  );
}

/**
 * If the heir is a pot, it takes over each holding in the same real account. Otherwise each holding first
 * goes to the connected account of its real account.
 */
function emptyPot(ledger: Ledger, pot: LedgerAccount, heir: LedgerAccount | null): Flow[] {
  return ledger.holdings.of(pot.id).flatMap(({ realAccountId, amount }) => {
    if (heir?.realAccountId === null) return [move(pot, heir, amount, realAccountId)];
    const owner = connectedAccount(ledger, realAccountId);
    if (!owner) throw heirNeeded(msg('account.potNeedsHeir', { name: pot.name }));
    const handBack = move(pot, owner, amount, realAccountId);
    const staysPut = !heir || heir.id === owner.id || (amount > 0 && isCard(ledger, realAccountId));
    return staysPut ? [handBack] : [handBack, move(owner, heir, amount)];
  });
}

/** Moves all money in the real account to the heir's real account. The pots keep their balances. */
function emptyRealAccount(
  ledger: Ledger,
  account: LedgerAccount,
  realAccountId: number,
  heir: LedgerAccount | null,
): Flow[] {
  const holders = [...ledger.accounts.values()].filter(
    ({ id }) => ledger.holdings.amount(id, realAccountId) !== 0,
  );
  if (holders.length === 0) return [];
  const newHome = heir?.realAccountId ?? null;
  if (!heir || newHome === null) {
    throw heirNeeded(msg('account.needsHeir', { name: account.name }));
  }
  return holders.flatMap((holder) => {
    const amount = ledger.holdings.amount(holder.id, realAccountId);
    if (holder.id === account.id) return [move(account, heir, amount)];
    return amount > 0
      ? [move(holder, heir, amount, realAccountId), move(heir, holder, amount)]
      : [move(holder, account, negate(amount), newHome), move(account, holder, negate(amount))];
  });
}

/** A negative amount goes the other way. */
function move(
  from: LedgerAccount,
  to: LedgerAccount,
  amount: number,
  realAccountId: number | null = null,
): Flow {
  const [source, target] = amount < 0 ? [to, from] : [from, to];
  return { amount: Math.abs(amount), sourceId: source.id, targetId: target.id, realAccountId };
}

function heirNeeded(message: Message): Refusal {
  return Refusal.ofField('invalid_field', 'targetId', message);
}
