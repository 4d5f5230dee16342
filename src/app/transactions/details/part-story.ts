import type { LedgerCase, Transaction } from '@contract/transactions';
import type { Words } from '../entries/book-words';

export const CASE_NAMES: Readonly<Record<LedgerCase, string>> = {
  A: 'from a pot to a pot',
  B: 'from an account to a pot',
  C: 'from a pot to an account',
  D: 'from an account to an account',
  E: 'income',
  F: 'an expense',
};

/** Where the money came from, and where it now lies: a line for each posting, those that take first. */
export function describePostings({ postings }: Transaction, words: Words): string[] {
  return postings
    .toSorted((a, b) => Math.sign(a.amount) - Math.sign(b.amount))
    .map(({ accountId, realAccountId, amount }) => {
      const isOwn = words.known().accounts.get(accountId)?.realAccountId === realAccountId;
      const [account, real] = [words.account(accountId), words.realAccount(realAccountId)];
      return amount < 0
        ? `${words.money(-amount)} came from ${account}${isOwn ? '' : `, out of ${real}`}`
        : `${words.money(amount)} went to ${account}${isOwn ? '' : `, kept in ${real}`}`;
    });
}
