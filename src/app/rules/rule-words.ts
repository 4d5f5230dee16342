import type { RuleChange, RuleSplitPart, RuleTerms } from '@contract/rules';
import { sumOf } from '@contract/statistics';
import { findTags } from '@contract/text';
import type { Words } from '../transactions';

type Naming = Pick<Words, 'account' | 'realAccount' | 'money'>;

const SUBJECTS = { in: 'Money in', out: 'Money out', any: 'Any row' };

/** Such as: Money out with “REWE”, up to €50.00. */
export function describeCondition(rule: RuleTerms, words: Naming): string {
  const subject = SUBJECTS[rule.direction ?? 'any'] + (rule.text === null ? '' : ` with “${rule.text}”`);
  const range = describeRange(rule, words);
  return range ? `${subject}, ${range}` : subject;
}

/** Such as: Groceries · payee Rewe · #weekly. */
export function describeEffect(
  rule: Omit<RuleTerms, 'text' | 'direction' | 'minAmount' | 'maxAmount'>,
  words: Naming,
): string {
  const pot =
    rule.accountId === null ? null : words.account(rule.accountId) + (rule.refund ? ', as refund' : '');
  const transfer =
    rule.transferRealAccountId && `Transfer with ${words.realAccount(rule.transferRealAccountId)}`;
  return [
    transfer,
    rule.split && describeSplit(rule.split, words),
    pot,
    rule.payee && `payee ${rule.payee}`,
    ...rule.tags.map((tag) => `#${tag}`),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Only what differs. */
export function describeChange({ before, after }: RuleChange, words: Naming): string {
  const isMoved = before.accountId !== after.accountId || before.refund !== after.refund;
  const oldTags = findTags(before.description);
  const difference = {
    accountId: isMoved ? after.accountId : null,
    refund: after.refund,
    split: after.split ?? null,
    transferRealAccountId: after.transferRealAccountId ?? null,
    payee: before.payee === after.payee ? null : after.payee,
    tags: findTags(after.description).filter((tag) => !oldTags.includes(tag)),
  };
  return (isMoved ? `${words.account(before.accountId)} → ` : '') + describeEffect(difference, words);
}

/** Such as: Split: Gifts €5.00, Groceries 75%, Household 25%. */
function describeSplit(parts: readonly RuleSplitPart[], words: Naming): string {
  const shares = sumOf(parts.map(({ share = 0 }) => share));
  const sizeOf = ({ amount, share = 0 }: RuleSplitPart): string =>
    amount ? words.money(amount) : `${Math.round((100 * share) / shares)}%`;
  return `Split: ${parts.map((part) => `${words.account(part.accountId)} ${sizeOf(part)}`).join(', ')}`;
}

function describeRange({ minAmount, maxAmount }: RuleTerms, words: Naming): string {
  if (minAmount === null) return maxAmount === null ? '' : `up to ${words.money(maxAmount)}`;
  if (maxAmount === null) return `${words.money(minAmount)} or more`;
  return minAmount === maxAmount
    ? `exactly ${words.money(minAmount)}`
    : `${words.money(minAmount)} to ${words.money(maxAmount)}`;
}
