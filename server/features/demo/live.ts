import { dateParts, daysBetween, type IsoDate } from '../../contract/dates.js';
import type { NewEntry, Part } from '../../contract/entries.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import type { LedgerAccount } from '../../ledger/ledger.js';
import { settlementBetween, settlementsToMake } from '../../ledger/settlements.js';
import { setRate } from '../rates/index.js';
import { recordBankTransfer } from '../settlements/index.js';
import { asMonthlyPayment, recordEntry, setMovementState } from '../transactions/index.js';
import {
  type BankName,
  BILLS,
  CAR_LOAN,
  CARD_DUE_DAY,
  DOLLAR_RATES,
  HABITS,
  MONTHLY_SAVING,
  type PotName,
  POTS,
  PREMIUM,
  SALARY,
  TRIP,
} from './household.js';
import { Random } from './random.js';

const CUSHION = 4000;
const SMALLEST_WITHDRAWAL = 2000;
const DAYS_TO_CLEAR = 4;
const DAYS_TO_RECONCILE = 45;

/** Records what the sample household does, one day at a time. */
export class Household {
  private readonly random = new Random(20_240_229);
  private date: IsoDate = '';
  private readonly latest = new Map<string, StoredEntry>();

  constructor(private readonly write: UnitOfWork) {}

  account(name: BankName | PotName): LedgerAccount {
    const account = [...this.write.ledger.accounts.values()].find((candidate) => candidate.name === name);
    if (!account) throw new Error(`The sample book has no ${name}.`);
    return account;
  }

  bank(name: BankName): number {
    return this.account(name).realAccountId ?? 0;
  }

  expense(pot: PotName, bank: BankName, amount: number): Part {
    return { amount, sourceId: this.account(pot).id, realAccountId: this.bank(bank) };
  }

  transfer(from: BankName | PotName, to: BankName | PotName, amount: number): Part {
    return { amount, sourceId: this.account(from).id, targetId: this.account(to).id };
  }

  funding(): Omit<NewEntry, 'date'> {
    return {
      description: 'Fund my pots',
      parts: POTS.map(({ name, from, monthly }) => this.transfer(from, name, monthly)),
    };
  }

  loanPayment(): Omit<NewEntry, 'date'> {
    const part = {
      ...this.transfer('Car payment', 'Car loan', CAR_LOAN.payment),
      realAccountId: this.bank('Checking'),
    };
    return { payee: 'Motor Finance', parts: [part] };
  }

  /** The last entry with this payee and description. */
  latestLike(draft: Pick<NewEntry, 'payee' | 'description'>): StoredEntry {
    const entry = this.latest.get(titleOf(draft));
    if (!entry) throw new Error(`The sample book has no ${titleOf(draft)}.`);
    return entry;
  }

  /** Ends the story with one pot in the red, whatever day it is. */
  overspend(): void {
    const left = Math.max(this.write.ledger.holdings.balanceOf(this.account('Eating out').id), 0);
    this.record({
      payee: 'Trattoria Sole',
      description: 'Birthday dinner #friends',
      parts: [this.expense('Eating out', 'Credit card', left + 1840)],
    });
  }

  async live(date: IsoDate): Promise<void> {
    this.date = date;
    const { month, day } = dateParts(date);
    if (day === SALARY.day) this.getPaid();
    for (const { payee, description, pot, bank, amount } of BILLS.filter((bill) => bill.day === day)) {
      this.record({ payee, description, parts: [this.expense(pot, bank, this.priceOf(amount))] });
    }
    for (const { every, pot, bank, payees, descriptions, amounts } of HABITS) {
      if (!this.random.oneIn(every)) continue;
      const parts = [this.expense(pot, bank, this.random.between(...amounts))];
      this.record({ payee: this.random.pick(payees), description: this.random.pick(descriptions), parts });
    }
    if (day === CAR_LOAN.dueDay)
      this.record(asMonthlyPayment(this.write.ledger, { date, ...this.loanPayment() }));
    if (day === 12) await this.fetchCash();
    if (day === 17) this.shopForEverything();
    if (day === 28) this.endTheMonth();
    if (day === CARD_DUE_DAY) await this.payTheCard();
    this.liveThroughTheYear(month, day);
    if (month === TRIP.month) this.travel(day);
    const rate = DOLLAR_RATES[(month - 1) / 3];
    if (day === 1 && rate) await setRate(this.write, { currency: 'USD', date }, rate);
  }

  /** Bills were a little lower more than a year ago. */
  private priceOf(amount: number): number {
    return daysBetween(this.date, this.write.today) > 365 ? amount - Math.floor(amount / 2500) * 100 : amount;
  }

  private getPaid(): void {
    const parts = [{ amount: SALARY.amount, targetId: this.account('Checking').id }];
    this.record({ payee: SALARY.payee, description: 'Salary', parts });
    this.record({
      description: 'Monthly saving',
      parts: [this.transfer('Checking', 'Savings', MONTHLY_SAVING)],
    });
    this.record(this.funding());
  }

  private async payTheCard(): Promise<void> {
    for (const { fromRealAccountId, toRealAccountId, amount } of settlementsToMake(this.write.ledger)) {
      const description = toRealAccountId === this.bank('Credit card') ? 'Card payment' : 'Settling up';
      this.clear(
        await recordBankTransfer(this.write, {
          fromRealAccountId,
          toRealAccountId,
          amount,
          date: this.date,
          description,
          squareAll: true,
        }),
      );
    }
  }

  private async fetchCash(): Promise<void> {
    const [fromRealAccountId, toRealAccountId] = [this.bank('Checking'), this.bank('Wallet')];
    const amount = settlementBetween(this.write.ledger, { fromRealAccountId, toRealAccountId })?.amount ?? 0;
    if (amount < SMALLEST_WITHDRAWAL) return;
    const withdrawal = {
      fromRealAccountId,
      toRealAccountId,
      amount: amount - (amount % 1000),
      date: this.date,
    };
    this.clear(await recordBankTransfer(this.write, { ...withdrawal, description: 'Cash machine' }));
  }

  private shopForEverything(): void {
    const parts = [
      { ...this.expense('Groceries', 'Checking', this.random.between(3000, 6500)), description: 'Food' },
      {
        ...this.expense('Clothes', 'Checking', this.random.between(600, 1800)),
        description: 'Socks and basics',
      },
    ];
    this.record({ payee: 'Hypermart', parts });
  }

  /** Covers what is overspent, and takes back most of what is left in the pots that save up nothing. */
  private endTheMonth(): void {
    const leftovers: Part[] = [];
    for (const { name, potGroup } of POTS) {
      const left = this.write.ledger.holdings.balanceOf(this.account(name).id);
      if (left < 0)
        this.record({ description: 'Cover overspending', parts: [this.transfer('Checking', name, -left)] });
      const savesUp = potGroup === 'Saving up' || name === 'Insurance';
      if (!savesUp && left > CUSHION) leftovers.push(this.transfer(name, 'Checking', left - CUSHION));
    }
    if (leftovers.length > 0) this.record({ description: 'Left over this month', parts: leftovers });
  }

  private liveThroughTheYear(month: number, day: number): void {
    const on = (eventMonth: number, eventDay: number): boolean => month === eventMonth && day === eventDay;
    const pay = (payee: string, description: string, part: Part): void =>
      this.record({ payee, description, parts: [part] });
    const move = (description: string, part: Part): void => this.record({ description, parts: [part] });
    const clothes = this.account('Clothes').id;

    if (on(3, 19))
      pay('Thread & Co', 'Returned a jacket', {
        amount: 5900,
        targetId: clothes,
        realAccountId: this.bank('Credit card'),
        refund: true,
      });
    if (on(5, 12))
      pay(
        'Skylark Air',
        'Flights #summer',
        this.expense('Holiday', 'Credit card', this.random.between(39_000, 56_000)),
      );
    if (on(6, 9)) pay('Tax office', 'Tax return', { amount: 61_200, targetId: this.account('Savings').id });
    if (on(7, 20)) move('For the trip #summer', this.transfer('Fun', 'Holiday', 3000));
    if (on(8, 9))
      pay(
        'Hotel Miramar',
        'Ten nights #summer',
        this.expense('Holiday', 'Credit card', this.random.between(48_000, 88_000)),
      );
    if (on(9, 6)) move('Left over, to savings', this.transfer('Utilities', 'Savings', 4000));
    if (on(10, 15))
      pay(
        'Fix-It Appliances',
        'Washing machine repair',
        this.expense('Emergency fund', 'Savings', this.random.between(14_000, 32_000)),
      );
    if (on(12, 8))
      pay(
        'Chapter One Books',
        'Presents #gift',
        this.expense('Gifts', 'Credit card', this.random.between(12_000, 24_000)),
      );
    if (on(PREMIUM.month, PREMIUM.day))
      pay(
        PREMIUM.payee,
        PREMIUM.description,
        this.expense('Insurance', 'Checking', this.priceOf(PREMIUM.amount)),
      );
  }

  private travel(today: number): void {
    const { day: exchangeDay, ...amounts } = TRIP.exchange;
    if (today === exchangeDay)
      this.record({
        description: 'Dollars for the trip #summer',
        parts: [{ ...this.transfer('Savings', 'Dollars', 0), ...amounts }],
      });
    for (const { payee, amount, convertedAmount } of TRIP.payments.filter(({ day }) => day === today))
      this.record({
        payee,
        description: '#summer',
        parts: [{ ...this.expense('Holiday', 'Dollars', amount), convertedAmount }],
      });
  }

  private record(draft: Omit<NewEntry, 'date'>): void {
    const entry = this.clear(recordEntry(this.write, { ...draft, date: this.date }));
    this.latest.set(titleOf(draft), entry);
  }

  private clear(recorded: StoredEntry): StoredEntry {
    let entry = recorded;
    const age = daysBetween(this.date, this.write.today);
    if (age < DAYS_TO_CLEAR) return entry;
    for (const { realAccountId } of entry.bankMovements) {
      entry = setMovementState(this.write, entry, realAccountId, {
        state: age < DAYS_TO_RECONCILE ? 'cleared' : 'reconciled',
      });
    }
    return entry;
  }
}

function titleOf({ payee, description }: Pick<NewEntry, 'payee' | 'description'>): string {
  return `${payee ?? ''} ${description ?? ''}`;
}
