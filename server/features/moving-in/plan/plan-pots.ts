import type { IsoDate } from '../../../contract/dates.js';
import { MAX_DESCRIPTION_LENGTH, MAX_PAYEE_LENGTH } from '../../../contract/limits.js';
import type { Money } from '../../../contract/money.js';
import { withTags } from '../../../formats/books/notes.js';
import type { SourceBook, SourceTransaction } from '../../../formats/books/source-book.js';
import { tidyText } from '../../../formats/statements/tidy-row.js';
import { envelopeOf } from './envelopes.js';
import { itemAt, monthOfDate, type PlannedAccount, type PlannedPot } from './plan.js';
import { tidyName, type UniqueNames } from './unique-names.js';

/** Income categories whose name says nothing that cash does not show anyway. */
const PLAIN_INCOME = /^(?:income|starting balances?)$/i;

interface Wanted {
  readonly category: number;
  readonly currency: string;
}

/** Decides which categories become pots. A category gets a pot in each currency that it is used in. */
export class PotPlanner {
  private readonly places = new Map<string, number>();
  private readonly wanted: Wanted[] = [];
  private readonly incomes: ReadonlySet<number>;

  constructor(
    private readonly book: SourceBook,
    private readonly accounts: readonly PlannedAccount[],
  ) {
    this.incomes = incomeCategoriesOf(book);
    const all = [...book.transactions, ...book.schedules.map(({ transaction }) => transaction)];
    const used = new Map<number | undefined, Set<string>>();
    for (const { account, parts } of all)
      for (const { category } of parts)
        used.set(category, (used.get(category) ?? new Set()).add(itemAt(accounts, account).currency));

    for (const [category, { paysAccount }] of book.categories.entries()) {
      if (this.incomes.has(category) || paysAccount !== undefined) continue;
      // Only an envelope is worth a pot before anything has been spent from it.
      const currencies = [
        ...(used.get(category) ??
          (book.budgeting === 'none' && book.app !== 'actual' ? [] : [book.currency])),
      ];
      for (const currency of currencies.sort(
        (a, b) => Number(b === book.currency) - Number(a === book.currency),
      ))
        this.places.set(`${category} ${currency}`, this.wanted.push({ category, currency }) - 1);
    }
  }

  potOf(category: number | undefined, currency = this.book.currency): number | undefined {
    return category === undefined ? undefined : this.places.get(`${category} ${currency}`);
  }

  /** The transaction with pots in place of categories. Income is free money, and keeps its category as a tag. */
  withPots({
    account,
    date,
    payee,
    note,
    tags = [],
    state,
    isOpening,
    parts,
  }: SourceTransaction): SourceTransaction {
    const { currency } = itemAt(this.accounts, account);
    const incomeTags = parts
      .flatMap(({ category = -1 }) =>
        this.incomes.has(category) ? itemAt(this.book.categories, category).name : [],
      )
      .filter((name) => !PLAIN_INCOME.test(name));
    return {
      account,
      date,
      payee: tidyText(payee, MAX_PAYEE_LENGTH).trim(),
      note: tidyText(withTags(note, [...tags, ...incomeTags]), MAX_DESCRIPTION_LENGTH),
      state,
      isOpening,
      parts: parts.map(({ amount, category, note: partNote = '', farSide }) => ({
        amount,
        category: this.potOf(category, currency),
        note: tidyText(partNote, MAX_DESCRIPTION_LENGTH),
        farSide,
      })),
    };
  }

  /** `transactions` are those with pots. */
  pots(transactions: readonly SourceTransaction[], names: UniqueNames, today: IsoDate): PlannedPot[] {
    const { categories, budgeting, currency: bookCurrency } = this.book;
    const activities = this.wanted.map(() => new Map<string, Money>());
    for (const { date, parts } of transactions) {
      for (const { category = -1, amount } of parts)
        activities[category]?.set(
          monthOfDate(date),
          (activities[category].get(monthOfDate(date)) ?? 0) + amount,
        );
    }
    const uniqueNames = names.giveTo(
      this.wanted.map(({ category, currency }) => {
        const { name, group } = itemAt(categories, category);
        return { name: currency === bookCurrency ? name : `${name} (${currency})`, qualifier: group };
      }),
    );
    return this.wanted.map(({ category, currency }, place) => {
      const { name, group = '', isHidden = false, goal, months } = itemAt(categories, category);
      return {
        name: itemAt(uniqueNames, place),
        oldName: name,
        potGroup: tidyName(group) || null,
        currency,
        isHidden,
        // A date that has passed leaves the amount to reach.
        goal: goal?.date && goal.date < today ? { kind: 'amount', amount: goal.amount } : goal,
        ...(budgeting === 'none'
          ? { months: {}, oldBalance: null }
          : envelopeOf(months, itemAt(activities, place), monthOfDate(today))),
      };
    });
  }
}

/** Where the file does not mark them, they are the categories in which more comes in than goes out. */
function incomeCategoriesOf({ categories, transactions, budgeting }: SourceBook): Set<number> {
  const sums = new Map<number | undefined, Money>();
  for (const { parts } of transactions)
    for (const { category, amount } of parts) sums.set(category, (sums.get(category) ?? 0) + amount);
  const isIncome = (place: number): boolean =>
    itemAt(categories, place).isIncome ?? (budgeting === 'none' && (sums.get(place) ?? 0) > 0);
  return new Set([...categories.keys()].filter(isIncome));
}
