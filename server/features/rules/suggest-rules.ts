import type { RuleSuggestion, RuleTerms } from '../../contract/rules.js';
import { findTags, foldText } from '../../contract/text.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readLedger } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import { isOpenPot, type Ledger } from '../../ledger/ledger.js';
import { recurringPart } from './bank-words.js';
import { type PastPayment, readPastPayments } from './past-payments.js';
import type { RuleBook, RuleInput } from './rule-book.js';
import { readRuleBook } from './stored-rules.js';

const RECENT_ROWS = 2000;
// In a book with few imports, looking for that many would go through the whole log.
const RECENT_IDS = 100_000;
const MAX_SUGGESTIONS = 10;
const MIN_REPEATS = 2;
const MAX_TAGS = 3;

/** Rules that would repeat what the user did to imported rows: to one of them, or alike to several. */
export async function suggestRules(db: DbTransaction, entryId?: number): Promise<RuleSuggestion[]> {
  const ledger = await readLedger(db);
  const ruleBook = await readRuleBook(db, ledger);
  const groups = await readReviewedRows(db, entryId);
  return [...groups.values()]
    .flatMap((payments) => {
      const [rule, ...others] = payments.map((payment) => ruleFrom(payment, ledger, ruleBook));
      const agree = others.every((other) => other?.accountId === rule?.accountId);
      return rule && agree ? [{ rule, count: payments.length }] : [];
    })
    .filter(({ count }) => entryId !== undefined || count >= MIN_REPEATS)
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_SUGGESTIONS);
}

/** Returns a function that names the pot which last got a payment like this one. */
export async function readLikelyPots(
  db: DbTransaction,
  ledger: Ledger,
): Promise<(payment: RuleInput) => number | null> {
  const groups = await readReviewedRows(db);
  return (payment) => {
    const accountId = groups.get(groupOf(payment) ?? '')?.[0]?.categorisation.accountId ?? null;
    return isOpenPot(ledger, accountId) ? accountId : null;
  };
}

/** The latest imported rows that have been looked at, newest first, grouped by payee and direction. */
async function readReviewedRows(db: DbTransaction, entryId?: number): Promise<Map<string, PastPayment[]>> {
  const which =
    entryId === undefined
      ? sql`AND e.id > (SELECT MAX(id) - ${RECENT_IDS} FROM entries) ORDER BY e.id DESC LIMIT ${RECENT_ROWS}`
      : sql`AND e.id = ${entryId}`;
  const payments = await readPastPayments(db, sql`AND m.bankText IS NOT NULL AND e.needsReview = 0 ${which}`);
  const groups = new Map<string, PastPayment[]>();
  for (const payment of payments) {
    const key = groupOf(payment);
    if (key === null) continue;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(payment);
  }
  return groups;
}

function groupOf({ text, amount }: RuleInput): string | null {
  const name = recurringPart(text);
  return name && `${Math.sign(amount)} ${foldText(name)}`;
}

/** Holds only what the user changed and no rule does already. Null if that is nothing. */
function ruleFrom(payment: PastPayment, ledger: Ledger, ruleBook: RuleBook): RuleTerms | null {
  const { text, amount, categorisation } = payment;
  const ruled = ruleBook.categorise(payment, { description: text, payee: null, accountId: 0, refund: false });
  const isRenamed = categorisation.payee !== ruled.payee && !text.includes(categorisation.payee ?? '');
  const isMoved = categorisation.accountId !== ruled.accountId && isOpenPot(ledger, categorisation.accountId);
  const knownTags = findTags(ruled.description);
  const tags = findTags(categorisation.description).filter((tag) => !knownTags.includes(tag));
  if (!isRenamed && !isMoved && tags.length === 0) return null;
  return {
    text: recurringPart(text),
    direction: amount < 0 ? 'out' : 'in',
    minAmount: null,
    maxAmount: null,
    payee: isRenamed ? categorisation.payee : null,
    accountId: isMoved ? categorisation.accountId : null,
    refund: isMoved && categorisation.refund,
    tags: tags.slice(0, MAX_TAGS),
    transferRealAccountId: null,
    split: null,
  };
}
