import type { RealAccountKind } from '../contract/accounts.js';
import type { Loan } from '../contract/loans.js';
import { msg } from '../contract/message.js';
import { errorAt, Refusal } from '../contract/refusal.js';
import type { ReadonlyHoldings } from './holdings.js';

export interface LedgerAccount {
  readonly id: number;
  readonly name: string;
  readonly realAccountId: number | null;
  readonly archived: boolean;
  /** Null for the book's. */
  readonly currency: string | null;
}

export interface LedgerRealAccount {
  readonly id: number;
  readonly name: string;
  readonly kind: RealAccountKind;
  /** Null for the book's. */
  readonly currency: string | null;
  readonly loan?: Loan | null;
}

/** All that the rules need to know of a book. It does not grow with the number of transactions. */
export interface Ledger {
  /** The book's. */
  readonly currency: string;
  readonly accounts: ReadonlyMap<number, LedgerAccount>;
  readonly realAccounts: ReadonlyMap<number, LedgerRealAccount>;
  readonly holdings: ReadonlyHoldings;
}

/** Finds the account that a request names in one of its fields. */
export function namedAccount(ledger: Ledger, id: number, field: string): LedgerAccount {
  const account = ledger.accounts.get(id);
  if (account) return account;
  throw Refusal.ofField('unknown_account', field, msg('account.unknown', { id }), {
    accountId: id,
  });
}

export function namedRealAccount(ledger: Ledger, id: number, field: string): LedgerRealAccount {
  const realAccount = ledger.realAccounts.get(id);
  if (realAccount) return realAccount;
  throw Refusal.ofField('unknown_account', field, msg('account.unknownReal', { id }));
}

export function connectedAccount(ledger: Ledger, realAccountId: number): LedgerAccount | undefined {
  for (const account of ledger.accounts.values()) {
    if (account.realAccountId === realAccountId) return account;
  }
  return undefined;
}

/** A real account is closed while its connected account is archived. */
export function openRealAccounts(ledger: Ledger): LedgerRealAccount[] {
  const closed = new Set(
    [...ledger.accounts.values()].filter(({ archived }) => archived).map((a) => a.realAccountId),
  );
  return [...ledger.realAccounts.values()].filter(({ id }) => !closed.has(id));
}

export function isCard(ledger: Ledger, realAccountId: number): boolean {
  return ledger.realAccounts.get(realAccountId)?.kind === 'card';
}

export function isLoan(ledger: Ledger, realAccountId: number): boolean {
  return ledger.realAccounts.get(realAccountId)?.kind === 'loan';
}

/** Whether people pay bills from it: a bank account or a wallet. */
export function isBankOrWallet(ledger: Ledger, realAccountId: number): boolean {
  const kind = ledger.realAccounts.get(realAccountId)?.kind;
  return kind === 'bank' || kind === 'cash';
}

/** Whether money can enter and leave the real account: it has a connected account that is not archived. */
export function isInUse(ledger: Ledger, realAccountId: number): boolean {
  return connectedAccount(ledger, realAccountId)?.archived === false;
}

export function isOpenPot(ledger: Ledger, accountId: number | null): boolean {
  const account = accountId === null ? undefined : ledger.accounts.get(accountId);
  return account?.realAccountId === null && !account.archived;
}

export function refuseIfArchived(account: LedgerAccount | undefined, field?: string): void {
  if (!account?.archived) return;
  const message = msg('account.archived', { name: account.name });
  throw new Refusal('account_archived', message, {
    accountId: account.id,
    ...(field && { errors: [errorAt(field, message)] }),
  });
}

/** A real account with its connected account. */
export interface Side {
  readonly realAccountId: number;
  readonly accountId: number;
}

export function sideOf(ledger: Ledger, realAccountId: number, field: string): Side {
  const { name } = namedRealAccount(ledger, realAccountId, field);
  const account = connectedAccount(ledger, realAccountId);
  if (!account) throw Refusal.ofField('invalid_field', field, msg('account.disconnected', { name }));
  refuseIfArchived(account, field);
  return { realAccountId, accountId: account.id };
}
