import type { SourceApp } from '../../contract/app-names.js';
import { byDate } from '../../contract/dates.js';
import { MAX_ACCOUNTS, MAX_AMOUNT } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { isCurrency, minorDigits, type Money, negate } from '../../contract/money.js';
import { LAST_FIRST_DAY } from '../../contract/recurrence.js';
import { Refusal } from '../../contract/refusal.js';
import type { DateOrder } from '../../contract/statement-terms.js';
import { quote } from '../statements/reading.js';
import { commonest } from '../statements/table/grid.js';
import { badValue, tooManyAccounts, unknownCurrency } from './faults.js';
import { pairTransfers } from './pair-transfers.js';
import type {
  BookOptions,
  Budgeting,
  SourceAccount,
  SourceBook,
  SourceCategory,
  SourceRule,
  SourceSchedule,
  SourceTransaction,
} from './source-book.js';

const MAX_TRANSACTIONS = 500_000;

type CountedNote =
  'rounded' | 'unpaired' | 'leftGoals' | 'leftNotes' | 'leftRules' | 'leftUnowned' | 'leftUnused';

/** A list whose items can be found by the key that the file gives them. */
class KeyedList<Item> {
  readonly items: Item[] = [];
  private readonly places = new Map<string, number>();

  /** Returns the item's place. A key that is known keeps its first item. */
  add(key: string, item: Item): number {
    const known = this.places.get(key);
    if (known !== undefined) return known;
    if (this.items.length >= MAX_ACCOUNTS) throw tooManyAccounts();
    this.places.set(key, this.items.length);
    return this.items.push(item) - 1;
  }

  placeOf(key: string | null | undefined): number | undefined {
    return this.places.get(key ?? '');
  }

  get(key: string | null | undefined): Item | undefined {
    return this.items[this.placeOf(key) ?? -1];
  }
}

/** Collects what a reader finds in one file. */
export class BookBuilder {
  readonly accounts = new KeyedList<SourceAccount>();
  readonly categories = new KeyedList<SourceCategory>();
  readonly transactions: SourceTransaction[] = [];
  readonly rules: SourceRule[] = [];
  readonly notes: Message[] = [];
  readonly leftOut: Message[] = [];
  currency: string;
  dateOrder: DateOrder | null = null;
  private readonly schedules: SourceSchedule[] = [];
  private readonly counts = new Map<CountedNote, number>();
  /** The unit of each account that is left out, by the account's name. */
  private readonly unknownUnits = new Map<string, string>();

  constructor(readonly options: BookOptions) {
    this.currency = options.defaultCurrency;
  }

  /** For a file with one currency. Call it before the first amount is read. */
  settleCurrency({ stated, guessed }: { stated?: string | null; guessed?: string | null } = {}): void {
    const { currency, assumedCurrency, defaultCurrency } = this.options;
    const [named, likely] = [stated, guessed].map((code) => (code && isCurrency(code) ? code : undefined));
    const known = currency ?? named ?? assumedCurrency;
    this.currency = known ?? likely ?? defaultCurrency;
    if (known === undefined) this.notes.push(msg('moveIn.currencyAssumed', { currency: this.currency }));
    else if (assumedCurrency && known !== assumedCurrency)
      this.notes.push(msg('moveIn.currencyKept', { currency: known }));
  }

  /** For a file whose accounts name their currencies. Call it once they are all known. */
  chooseMainCurrency(): void {
    const used = this.transactions.flatMap(({ account }) => this.accounts.items[account]?.currency ?? []);
    const wanted = this.options.currency ?? this.options.assumedCurrency;
    this.currency = wanted && used.includes(wanted) ? wanted : (commonest(used) ?? wanted ?? this.currency);
    if (wanted && this.currency !== wanted)
      this.notes.push(msg('moveIn.currencyKept', { currency: this.currency }));
  }

  /** An amount that the file gives as a fraction of the currency's whole unit, rounded half away from zero. */
  money(numerator: bigint | number, denominator: bigint | number, currency = this.currency): Money {
    const [scaled, divisor] = [BigInt(numerator) * 10n ** BigInt(minorDigits(currency)), BigInt(denominator)];
    const magnitude = scaled < 0n ? -scaled : scaled;
    const size = divisor > 0n ? Number((2n * magnitude + divisor) / (2n * divisor)) : Infinity;
    if (size > MAX_AMOUNT) throw badValue('Amount', `${numerator}/${denominator}`, currency);
    if (magnitude % divisor !== 0n) this.count('rounded');
    return scaled < 0n ? negate(size) : size;
  }

  /** An amount that the file gives as plain decimal text, such as `-12.5`. */
  decimal(text: string, where: string, currency = this.currency): Money {
    const [, whole = '', fraction = ''] = /^([-+]?\d{0,15})(?:\.(\d{0,24}))?$/.exec(text) ?? [];
    if (!/\d/.test(whole + fraction)) throw badValue('Amount', text, where);
    return this.money(BigInt(whole + fraction), 10n ** BigInt(fraction.length), currency);
  }

  add(transaction: SourceTransaction): void {
    if (this.transactions.push(transaction) > MAX_TRANSACTIONS)
      throw new Refusal('too_large', msg('moveIn.tooManyTransactions', { max: MAX_TRANSACTIONS }));
  }

  count(note: CountedNote, count = 1): void {
    if (count > 0) this.counts.set(note, (this.counts.get(note) ?? 0) + count);
  }

  addSchedule(schedule: SourceSchedule): void {
    const [firstDay = 1, secondDay = 2] = schedule.every?.days ?? [];
    if (firstDay >= secondDay || firstDay > LAST_FIRST_DAY) this.leaveOutSchedule(schedule.name);
    else this.schedules.push(schedule);
  }

  leaveOutSchedule(name: string): void {
    this.leftOut.push(msg('moveIn.leftSchedule', { name: quote(name), why: 'unfit' }));
  }

  /** For an account in a unit that is no currency in cash. */
  leaveOutAccount(name: string, code: string): void {
    this.unknownUnits.set(name, code);
  }

  finish(app: SourceApp, budgeting: Budgeting): SourceBook {
    const [unit] = this.unknownUnits.values();
    if (this.accounts.items.length === 0)
      throw unit === undefined ? new Refusal('unreadable_file', msg('moveIn.empty')) : unknownCurrency(unit);
    for (const [name, code] of this.unknownUnits)
      this.leftOut.push(msg('moveIn.leftAccount', { name: quote(name), code: quote(code) }));
    const { transactions, unpairedCount } = pairTransfers(this.transactions);
    this.count('unpaired', unpairedCount);
    for (const [note, count] of this.counts)
      (note.startsWith('left') ? this.leftOut : this.notes).push(msg(`moveIn.${note}`, { count }));
    const { currency, dateOrder, schedules, rules, notes, leftOut } = this;
    return {
      app,
      budgeting,
      currency,
      dateOrder,
      accounts: this.accounts.items,
      categories: this.categories.items,
      transactions: transactions.sort(byDate),
      schedules,
      rules,
      notes,
      leftOut,
    };
  }
}
