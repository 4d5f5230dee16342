import { cardCoverOf } from './cards/card-cover.js';
import { CardBook, type Cells } from './testing/card-book.js';

const Groceries = { Checking: 200, Visa: -80 };
const Holiday = { Savings: 500, Visa: -40 };

const SCENARIOS: [string, Cells, string[]][] = [
  ['lists nothing while no pot has a debt', { Bike: { Checking: 5, Savings: 7 } }, []],
  ['pays a debt from where the pot has its money', { Groceries }, ['Checking → Visa 80']],
  ['adds up the pots', { Groceries, Bike: { Checking: 50, Visa: -20 } }, ['Checking → Visa 100']],
  ['pays no more than the pot has', { Bike: { Checking: 30, Visa: -80 } }, ['Checking → Visa 30']],
  ["never pays one pot's debt with another's money", { Bike: { Visa: -80 }, Gifts: { Checking: 90 } }, []],
  [
    'nets opposite directions',
    { Bike: { Checking: 100, Savings: -30 }, Gifts: { Checking: -50, Savings: 100 } },
    ['Savings → Checking 20'],
  ],
  [
    'lists a pair that nets to 0',
    { Bike: { Checking: -30, Savings: 100 }, Gifts: { Checking: 100, Savings: -30 } },
    ['Checking → Savings 0'],
  ],
  [
    'pays the largest debt from the largest holding',
    { Bike: { Checking: 80, Savings: 120, Visa: -90, Amex: -100 } },
    ['Checking → Visa 80', 'Savings → Visa 10', 'Savings → Amex 100'],
  ],
  ['takes the lower id on a tie', { Bike: { Checking: 50, Savings: 50, Visa: -10 } }, ['Checking → Visa 10']],
  [
    'lowers a payment by a refund',
    { Groceries, Clothes: { Checking: 100, Visa: 50 } },
    ['Checking → Visa 30'],
  ],
  ['lowers a payment no further than 0', { Holiday, Clothes: { Visa: 90 } }, ['Savings → Visa 0']],
  ['lists a lone refund at 0, from the first bank account', { Clothes: { Visa: 50 } }, ['Checking → Visa 0']],
  [
    "never pays a card with another card's money",
    { Clothes: { Visa: 50, Amex: -50 } },
    ['Checking → Visa 0'],
  ],
  [
    "never lowers a card's payment by another card's credits",
    { Groceries, Clothes: { Amex: 50 }, Amex: { Amex: 20 } },
    ['Checking → Visa 80', 'Checking → Amex 0'],
  ],
  ['never leads out of a card', { Clothes: { Visa: 50, Savings: -50 } }, ['Checking → Visa 0']],
  ['lowers a payment by what was paid ahead', { Groceries, Visa: { Visa: 30 } }, ['Checking → Visa 50']],
  ['lists a card that was paid in full at 0', { Groceries, Visa: { Visa: 99 } }, ['Checking → Visa 0']],
  ['lists nothing for a payment ahead alone', { Visa: { Visa: 99 } }, []],
  ['leaves out debt that no pot covers', { Groceries, Visa: { Visa: -300 } }, ['Checking → Visa 80']],
  [
    'counts each credit once, against the largest line first',
    { Holiday, Groceries, Clothes: { Visa: 60 }, Visa: { Visa: 30 } },
    ['Checking → Visa 0', 'Savings → Visa 30'],
  ],
  [
    "does not take a bank account's free money for a credit",
    { Bike: { Checking: 100, Savings: -30 }, Savings: { Savings: 500 } },
    ['Checking → Savings 30'],
  ],
];

describe('settlements', () => {
  for (const [behaviour, cells, lines] of SCENARIOS) {
    it(behaviour, () => expect(new CardBook(cells).lines()).toEqual(lines));
  }

  it('passes over a disconnected real account', () => {
    const book = new CardBook({ Bike: { Checking: 200, Savings: 50, Visa: -80, Amex: -90 } });
    book.change('Checking', { realAccountId: null }).change('Amex', { realAccountId: null });
    expect(book.lines()).toEqual(['Savings → Visa 50']);
  });

  it('takes a refund to the first bank account that is open, if there is one', () => {
    const book = new CardBook({ Clothes: { Visa: 50 } });
    expect(book.change('Checking', { archived: true }).lines()).toEqual(['Savings → Visa 0']);
    expect(book.change('Savings', { archived: true }).lines()).toEqual([]);
  });
});

describe("a card's cover", () => {
  const coverOf = (book: CardBook) => cardCoverOf(book, book.realId('Visa'));

  it('parts what is owed into what pots cover and what they do not', () => {
    const book = new CardBook({ Groceries, Bike: { Savings: 10, Visa: -25 }, Visa: { Visa: -300 } });
    expect(coverOf(book)).toEqual({
      owed: 405,
      covered: 90,
      uncovered: 315,
      ownDebt: 300,
      shortPots: [{ accountId: book.id('Bike'), amount: 15 }],
      settlements: [jasmine.objectContaining({ amount: 80 }), jasmine.objectContaining({ amount: 10 })],
    });
  });

  it('has nothing uncovered on a card in credit', () => {
    expect(coverOf(new CardBook({ Groceries, Visa: { Visa: 100 } }))).toEqual(
      jasmine.objectContaining({ owed: -20, covered: 0, uncovered: 0, ownDebt: 0, shortPots: [] }),
    );
  });
});
