import { MAX_DESCRIPTION_LENGTH } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import type { Categorisation, Rule } from '../../contract/rules.js';
import { addTag, foldText } from '../../contract/text.js';
import { isOpenPot, type Ledger } from '../../ledger/ledger.js';

/** What a rule looks at. Money going out is negative. */
export interface RuleInput {
  readonly text: string;
  readonly amount: Money;
}

interface ReadyRule extends Rule {
  readonly foldedText: string;
}

/** All rules of a book. Where several apply, the most exact one gives the payee and the pot, and all give tags. */
export class RuleBook {
  private readonly rules: readonly ReadyRule[];

  constructor(rules: readonly Rule[], ledger: Ledger) {
    this.rules = rules
      .map((rule) => ({
        ...rule,
        foldedText: foldText(rule.text ?? ''),
        accountId: isOpenPot(ledger, rule.accountId) ? rule.accountId : null,
      }))
      .sort(mostExactFirst);
  }

  applyingTo({ text, amount }: RuleInput): Rule[] {
    if (this.rules.length === 0) return [];
    const folded = foldText(text);
    return this.rules.filter((rule) => fitsAmount(rule, amount) && folded.includes(rule.foldedText));
  }

  categorise(payment: RuleInput, before: Categorisation): Categorisation {
    const rules = this.applyingTo(payment);
    const potRule = rules.find(({ accountId }) => accountId !== null);
    return {
      description: rules.flatMap(({ tags }) => tags).reduce(addTagIfRoom, before.description),
      payee: rules.find(({ payee }) => payee !== null)?.payee ?? before.payee,
      accountId: potRule?.accountId ?? before.accountId,
      refund: potRule ? potRule.refund && payment.amount > 0 : before.refund,
    };
  }
}

function fitsAmount({ direction, minAmount, maxAmount }: Rule, amount: Money): boolean {
  const size = Math.abs(amount);
  const fitsDirection = direction === null || direction === (amount < 0 ? 'out' : 'in');
  return fitsDirection && size >= (minAmount ?? 0) && size <= (maxAmount ?? Infinity);
}

function mostExactFirst(a: ReadyRule, b: ReadyRule): number {
  const conditions = ({ text, minAmount, maxAmount }: Rule): number =>
    Number(text !== null) * 2 + Number((minAmount ?? maxAmount) !== null);
  return conditions(b) - conditions(a) || b.foldedText.length - a.foldedText.length || b.id - a.id;
}

function addTagIfRoom(description: string, tag: string): string {
  const tagged = addTag(description, tag);
  return tagged.length > MAX_DESCRIPTION_LENGTH ? description : tagged;
}
