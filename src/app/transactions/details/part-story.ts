import type { Transaction } from '@contract/transactions';
import type { Words } from '../entries/book-words';

/** Where the money came from, and where it now lies: a line for each posting, those that take first. */
export function describePostings({ postings }: Transaction, words: Words): string[] {
  return postings
    .toSorted((a, b) => Math.sign(a.amount) - Math.sign(b.amount))
    .map(({ accountId, realAccountId, amount }) => {
      const isOwn = words.known().accounts.get(accountId)?.realAccountId === realAccountId;
      const [account, real] = [words.account(accountId), words.realAccount(realAccountId)];
      return amount < 0
        ? `${words.moneyAt(realAccountId, -amount)} came from ${account}${isOwn ? '' : `, out of ${real}`}`
        : `${words.moneyAt(realAccountId, amount)} went to ${account}${isOwn ? '' : `, kept in ${real}`}`;
    });
}
