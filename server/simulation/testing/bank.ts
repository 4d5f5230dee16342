// A made-up bank, which holds the true list of a household's payments and writes statements of them.
import { addDays } from '../../contract/dates.js';
import { sumAmounts, toDecimal } from '../../contract/money.js';
import { type FakeAccount, noonOf } from '../../features/bank-links/testing/fake-simplefin.js';
import type { Random } from '../../features/demo/random.js';

export const FIRST_DAY = '2026-01-01';

export const ACCOUNTS = {
  Giro: { kind: 'bank', opening: 600_000 },
  Savings: { kind: 'bank', opening: 200_000 },
  Visa: { kind: 'card', opening: -80_000 },
  Amex: { kind: 'card', opening: -35_000 },
};

/** `name` is what the user types, and `otherName` what an untidy bank prints in its place. */
export const SHOPS = [
  { name: 'Fernwood Grocer', pot: 'Food', account: 'Giro', every: 4, amounts: [1500, 9500] },
  { name: 'Elder Bakery', pot: 'Food', account: 'Giro', every: 5, amounts: [250, 1400] },
  { name: 'Harbour Tram', pot: 'Travel', account: 'Giro', every: 3, amounts: [290, 290] },
  { name: 'Olive Table', pot: 'Fun', account: 'Visa', every: 8, amounts: [2500, 9000], isTipped: true },
  { name: 'Pier Fuel', pot: 'Travel', account: 'Visa', every: 9, amounts: [3000, 7000] },
  { name: 'Kite and Key', pot: 'Fun', account: 'Amex', every: 8, amounts: [900, 12_000], isRefunded: true },
  {
    name: 'Vet',
    pot: 'Home',
    account: 'Amex',
    every: 25,
    amounts: [3000, 15_000],
    otherName: 'Northside Animal Hosp',
  },
];

export const BILLS = [
  { name: 'Lantern Works', account: 'Giro', day: 27, amount: 310_000, varies: 0.03 },
  { name: 'Linden Homes', pot: 'Home', account: 'Giro', day: 2, amount: -95_000, isAutomatic: true },
  {
    name: 'Brightline Energy',
    pot: 'Home',
    account: 'Giro',
    day: 9,
    amount: -11_000,
    varies: 0.2,
    isAutomatic: true,
  },
  { name: 'Gym', pot: 'Fun', account: 'Giro', day: 15, amount: -3990, otherName: 'Fitco Ltd' },
  { name: 'Reelbox', pot: 'Fun', account: 'Visa', day: 19, amount: -1399, isAutomatic: true },
  { name: 'Rainy day', account: 'Giro', to: 'Savings', day: 5, amount: -20_000 },
];

export interface TruePayment {
  id: number;
  account: string;
  /** The shop, the bill, or for a transfer the other account. */
  name: string;
  bankName: string;
  amount: number;
  madeOn: string;
  bookedOn: string;
  isShown?: boolean;
}

const FORMATS = {
  csv: ({ bankName }) => ({ description: `${bankName.toUpperCase()} DAYTON OH`, bankId: null }),
  ofx: ({ bankName, id }) => ({ description: `POS ${bankName.toUpperCase()}`, bankId: `F${id}` }),
  camt: ({ bankName, id }) => ({
    description: `${bankName}, ref ${7000 + id}`,
    bankId: `2026${90_000 + id}`,
  }),
};

export class Bank {
  readonly payments: TruePayment[] = [];
  private readonly statementEnds = new Map<string, string>();

  constructor(
    private readonly random: Random,
    private readonly isUntidy: boolean,
  ) {}

  book(account: string, name: string, bankName: string, amount: number, madeOn: string) {
    const bookedOn = addDays(madeOn, this.random.between(0, 3));
    const payment = { id: this.payments.length, account, name, bankName, amount, madeOn, bookedOn };
    this.payments.push(payment);
    return payment;
  }

  transfer(from: string, to: string, amount: number, madeOn: string) {
    this.book(from, to, `${to} autopay`, -amount, madeOn);
    this.book(to, from, `Received from ${from}`, amount, madeOn);
  }

  balance(account: string, date = '9999') {
    const booked = this.payments.filter((payment) => payment.account === account && payment.bookedOn <= date);
    return ACCOUNTS[account].opening + sumAmounts(booked);
  }

  /** From some days before the end of the last statement, in any format, and with a balance or without. */
  statement(account: string, to: string) {
    const from = addDays(this.statementEnds.get(account) ?? FIRST_DAY, -this.random.between(3, 20));
    this.statementEnds.set(account, to);
    const covered = this.payments
      .filter((payment) => payment.account === account && payment.bookedOn >= from && payment.bookedOn <= to)
      .sort((a, b) => a.bookedOn.localeCompare(b.bookedOn));
    const format = this.random.pick(Object.keys(FORMATS));
    const rows = covered.map((payment) => ({
      date: payment.bookedOn,
      amount: payment.amount,
      ...FORMATS[format](payment),
    }));
    const balance = this.random.oneIn(2) ? { closing: this.balance(account, to), closingDate: to } : {};

    this.noteShown(covered, to);
    return { format, statement: { rows, ...balance } };
  }

  /** Every account with all that it has booked, as a provider of bank data lists it. */
  feed(today: string): FakeAccount[] {
    const booked = this.payments.filter(({ bookedOn }) => bookedOn <= today);
    const accounts = Object.keys(ACCOUNTS).map((name) => ({
      id: name,
      name,
      balance: toDecimal(this.balance(name, today), 2),
      transactions: booked
        .filter(({ account }) => account === name)
        .map(({ id, bookedOn, amount, bankName }) => ({
          id: `T${id}`,
          posted: noonOf(bookedOn),
          amount: toDecimal(amount, 2),
          description: `POS ${bankName.toUpperCase()}`,
        })),
    }));
    this.noteShown(booked, today);
    return accounts;
  }

  /** An untidy bank moves some of the rows that it has just shown. */
  private noteShown(covered: TruePayment[], to: string) {
    for (const payment of covered) {
      const isFresh = !payment.isShown && payment.bookedOn >= addDays(to, -2);
      payment.isShown = true;
      if (this.isUntidy && isFresh && this.random.oneIn(4)) payment.bookedOn = addDays(payment.bookedOn, 1);
    }
  }
}
