import { MAX_AMOUNT } from '../contract/limits.js';
import { CardBook } from './testing/card-book.js';

const Groceries = { Checking: 200, Visa: -80 };
const Bike = { Checking: 100, Visa: -90 };
const Clothes = { Checking: 100, Visa: 50 };

/** Records a transfer, and gives its transactions as 'C Groceries → Visa 80'. */
function steps(book: CardBook, ...terms: Parameters<CardBook['transfer']>) {
  const name = (id: number | null) => book.accounts.get(id!)!.name;
  return book
    .transfer(...terms)
    .map((step) => `${step.case} ${name(step.sourceId)} → ${name(step.targetId)} ${step.amount}`);
}

describe('a bank transfer', () => {
  it('squares pots by id, as far as the amount allows', () => {
    const book = new CardBook({ Groceries, Bike, Gifts: { Checking: 5, Visa: -5 } });
    expect(steps(book, 'Checking', 'Visa', 100)).toEqual([
      'C Groceries → Visa 80',
      'B Visa → Groceries 80',
      'C Bike → Visa 20',
      'B Visa → Bike 20',
    ]);
    expect(book.lines()).toEqual(['Checking → Visa 75']);
  });

  it('takes refunds first, which lets the amount go further', () => {
    const book = new CardBook({ Groceries, Clothes });
    expect(steps(book, 'Checking', 'Visa', 10)).toEqual([
      'C Clothes → Checking 50',
      'B Checking → Clothes 50',
      'C Groceries → Visa 60',
      'B Visa → Groceries 60',
    ]);
  });

  it('takes the opposite direction first, whichever way the settlement leads', () => {
    const book = new CardBook({
      Gifts: { Checking: 99, Savings: -30 },
      Bike: { Checking: -50, Savings: 99 },
    });
    expect(steps(book, 'Checking', 'Savings', 5)).toEqual([
      'C Bike → Checking 50',
      'B Checking → Bike 50',
      'C Gifts → Savings 30',
      'B Savings → Gifts 30',
      'D Checking → Savings 25',
    ]);
  });

  it('makes up what is more than the pots owe between the connected accounts', () => {
    expect(steps(new CardBook({ Groceries }), 'Checking', 'Visa', 95).at(-1)).toBe('D Checking → Visa 15');
  });

  it('squares whole shares with squareAll, and makes up the difference backwards', () => {
    const book = new CardBook({ Groceries });
    expect(steps(book, 'Checking', 'Visa', 0, true).at(-1)).toBe('D Visa → Checking 80');
    expect(['Groceries', 'Checking', 'Visa'].map((name) => book.held(name))).toEqual([
      { Checking: 120 },
      { Checking: 80 },
      { Visa: -80 },
    ]);
  });

  it('clears a refund off the card even where it exceeds the payment', () => {
    const book = new CardBook({ Holiday: { Savings: 100, Visa: -40 }, Clothes });
    book.transfer('Savings', 'Visa', 0, true);
    expect(book.held('Clothes')).toEqual({ Checking: 100, Savings: 50 });
    expect(book.held('Visa')).toEqual({ Visa: 10 });
  });

  it('counts as paid ahead when it comes from another bank than the pots would pay from', () => {
    const book = new CardBook({ Groceries });
    expect(steps(book, 'Savings', 'Visa', 80)).toEqual(['D Savings → Visa 80']);
    expect(book.lines()).toEqual(['Checking → Visa 0']);
  });

  it('is a transaction of 0 when it has no amount and nothing to square', () => {
    expect(steps(new CardBook(), 'Checking', 'Visa', 0, true)).toEqual(['D Checking → Visa 0']);
  });

  it('is refused where one of its transactions would exceed the largest amount', () => {
    const book = new CardBook({ Bike: { Checking: 2 * MAX_AMOUNT, Visa: -MAX_AMOUNT - 1 } });
    expect(() => book.transfer('Checking', 'Visa', 0, true)).toThrowError(/more at once/);
  });
});
