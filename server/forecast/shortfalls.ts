import type { Shortfall } from '../contract/forecast.js';
import type { Subject } from '../database/tables/summaries.js';
import { Balances, type Projection } from './projection.js';

/** The first day on which each real account and each pot is below zero. Cards and loans live there. */
export function findShortfalls(projection: Projection): Shortfall[] {
  const { accounts, realAccounts } = projection.ledger;
  const watched = new Set<Subject>();
  for (const { id, kind } of realAccounts.values()) {
    if (kind !== 'card' && kind !== 'loan') watched.add({ scope: 'realAccount', subjectId: id });
  }
  for (const { id, realAccountId } of accounts.values()) {
    if (realAccountId === null) watched.add({ scope: 'account', subjectId: id });
  }

  const shortfalls: Shortfall[] = [];
  const balances = new Balances(projection);
  for (const date of balances.days()) {
    for (const subject of watched) {
      const balance = balances.of(subject);
      if (balance >= 0) continue;
      watched.delete(subject);
      const { scope, subjectId } = subject;
      const [accountId, realAccountId] = scope === 'account' ? [subjectId, null] : [null, subjectId];
      shortfalls.push({ accountId, realAccountId, date, balance });
    }
  }
  return shortfalls;
}
