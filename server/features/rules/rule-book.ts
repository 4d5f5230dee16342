import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import type { IsoDate } from '../../contract/dates.js';
import { MAX_DATE, MAX_DESCRIPTION_LENGTH } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import type { Categorisation, Rule } from '../../contract/rules.js';
import { addTag, foldText } from '../../contract/text.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';
import { findHome } from '../../ledger/draw.js';
import { isInUse, isOpenPot, type Ledger } from '../../ledger/ledger.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { splitPayment } from './split-payment.js';

/** What a rule looks at. Money going out is negative. */
export interface RuleInput {
  readonly text: string;
  readonly amount: Money;
  /** The real account that the row is in. */
  readonly realAccountId?: number;
  readonly date?: IsoDate;
}

interface ReadyRule extends Rule {
  readonly foldedText: string;
}

/** All rules of a book. Where several apply, the most exact one gives the payee and the pot, and all give tags. */
export class RuleBook {
  private readonly rules: readonly ReadyRule[];

  constructor(
    rules: readonly Rule[],
    private readonly ledger: RatedLedger,
    /** By the key of the payee. */
    private readonly defaultPots: ReadonlyMap<string, number> = new Map(),
  ) {
    this.rules = rules
      .map((rule) => ({
        ...rule,
        foldedText: foldText(rule.text ?? ''),
        accountId: isOpenPot(ledger, rule.accountId) ? rule.accountId : null,
        transferRealAccountId: isInUse(ledger, rule.transferRealAccountId ?? 0)
          ? rule.transferRealAccountId
          : null,
      }))
      .sort(mostExactFirst);
  }

  applyingTo({ text, amount, realAccountId }: RuleInput): Rule[] {
    if (this.rules.length === 0) return [];
    const folded = foldText(text);
    // The amounts in a rule are in the book's currency, and say nothing about a row in another.
    const isForeign = realAccountCurrency(this.ledger, realAccountId) !== this.ledger.currency;
    return this.rules.filter(
      (rule) =>
        !(isForeign && hasAmounts(rule)) && fitsAmount(rule, amount) && folded.includes(rule.foldedText),
    );
  }

  categorise(payment: RuleInput, before: Categorisation): Categorisation {
    const after = this.applyRules(payment, before);
    return this.canConvert(payment, after)
      ? after
      : { ...before, description: after.description, payee: after.payee };
  }

  /** A row that a rule would take into another currency waits for review while it has no rate or no bank there. */
  private canConvert({ amount, realAccountId, date = MAX_DATE }: RuleInput, after: Categorisation): boolean {
    const { ledger } = this;
    const own = realAccountCurrency(ledger, realAccountId);
    const hasRate = (currency: string): boolean =>
      Boolean(ledger.rates.convert(amount, own, currency, date) ?? 0) || currency === own;
    if (after.transferRealAccountId) return hasRate(realAccountCurrency(ledger, after.transferRealAccountId));
    return (after.split ?? [after]).every(({ accountId }) => {
      const account = ledger.accounts.get(accountId);
      const currency = accountCurrency(ledger, accountId);
      return !account || currency === own || (hasRate(currency) && findHome(ledger, account) !== undefined);
    });
  }

  private applyRules(payment: RuleInput, before: Categorisation): Categorisation {
    const rules = this.applyingTo(payment);
    const description = rules.flatMap(({ tags }) => tags).reduce(addTagIfRoom, before.description);
    const payee = rules.find((rule) => rule.payee !== null)?.payee ?? before.payee;
    const named = { ...before, description, payee };
    // A transfer rule also fits the row of the other side, which is no transfer to itself.
    const transferOf = ({ transferRealAccountId: id }: Rule): number | null =>
      id === payment.realAccountId ? null : id;
    const rule = rules.find(
      (candidate) => (candidate.accountId ?? candidate.split ?? transferOf(candidate)) !== null,
    );
    if (!rule) return { ...named, accountId: this.defaultPotOf(payment, named) ?? before.accountId };

    const accountId = rule.accountId ?? before.accountId;
    const transferRealAccountId = transferOf(rule);
    const placed = { ...named, accountId, refund: rule.refund && payment.amount > 0 };
    if (transferRealAccountId !== null) return { ...placed, transferRealAccountId };
    const parts = rule.split?.map((part) =>
      isOpenPot(this.ledger, part.accountId) ? part : { ...part, accountId },
    );
    const split = parts ? splitPayment(Math.abs(payment.amount), parts, accountId) : [];
    return split.length > 1
      ? { ...placed, split }
      : { ...placed, accountId: split[0]?.accountId ?? accountId };
  }

  /** Only for an expense that has no pot yet. Money coming in may be a refund or an income, so it waits for review. */
  private defaultPotOf({ amount }: RuleInput, { payee, accountId }: Categorisation): number | undefined {
    if (this.defaultPots.size === 0 || amount > 0 || isOpenPot(this.ledger, accountId)) return undefined;
    const potId = this.defaultPots.get(payeeKeyOf(payee));
    return isOpenPot(this.ledger, potId ?? null) ? potId : undefined;
  }
}

/** Whether all of a row has a place: pots, or the other side of a transfer. */
export function isCategorised(
  ledger: Ledger,
  { accountId, split, transferRealAccountId }: Categorisation,
): boolean {
  return (
    transferRealAccountId !== undefined ||
    (split ?? [{ accountId }]).every((part) => isOpenPot(ledger, part.accountId))
  );
}

function hasAmounts({ minAmount, maxAmount, split }: Rule): boolean {
  return (minAmount ?? maxAmount) !== null || (split ?? []).some(({ amount }) => amount !== undefined);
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
