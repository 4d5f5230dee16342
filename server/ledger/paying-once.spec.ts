import fc from 'fast-check';
import { postingsOf } from './entry.js';
import { bankMovementsOf } from './postings.js';
import { CardBook } from './testing/card-book.js';

const RUNS = { seed: 20_260_301, numRuns: 400 };
const BANKS = ['Checking', 'Savings'];
const CARDS = ['Visa', 'Amex'];
const POTS = ['Groceries', 'Clothes', 'Holiday'];
const REAL_ACCOUNTS = ['Wallet', ...BANKS, ...CARDS];

const oneOf = (names: string[]) => fc.constantFrom(...names);
const amount = fc.integer({ min: 1, max: 200 });

function askedFor(book: CardBook, card: string) {
  return book.settlements().reduce((sum, line) => sum + (line.to === card ? line.amount : 0), 0);
}

function checkLines(book: CardBook) {
  const lines = book.settlements();
  throwUnless(lines.filter((line) => CARDS.includes(line.from) || line.amount < 0)).toEqual([]);
  throwUnless(new Set(lines.map(({ from, to }) => [from, to].sort().join())).size).toBe(lines.length);
  for (const card of CARDS) {
    throwUnless(askedFor(book, card)).toBeLessThanOrEqual(Math.max(-book.realBalance(card), 0));
  }
}

/** fast-check shrinks on a throw, so the properties use `throwUnless` where other specs use `expect`. */
function expectToHold<Values>(property: fc.IProperty<Values>) {
  expect(() => fc.assert(property, { ...RUNS, includeErrorInReport: true })).not.toThrow();
}

describe('any book', () => {
  const cell = fc.tuple(oneOf(POTS), oneOf(REAL_ACCOUNTS), fc.integer({ min: -200, max: 200 }));
  const ownCell = fc.tuple(oneOf(REAL_ACCOUNTS), fc.integer({ min: -200, max: 200 }));
  const books = fc
    .tuple(fc.array(cell, { maxLength: 15, size: 'max' }), fc.array(ownCell))
    .map(([cells, own]) => {
      const book = new CardBook();
      for (const [pot, real, held] of cells) book.add(pot, real, held);
      for (const [real, held] of own) book.add(real, real, held);
      return book;
    });
  const potBalances = (book: CardBook) => POTS.map((pot) => book.holdings.balanceOf(book.id(pot)));

  it("moves exactly a transfer's amount at the bank, and changes no pot's balance", () => {
    const pair = fc.shuffledSubarray(REAL_ACCOUNTS, { minLength: 2, maxLength: 2 });
    const property = fc.property(
      books,
      pair,
      fc.nat(300),
      fc.boolean(),
      (book, [from, to], sum, squareAll) => {
        checkLines(book);
        const before = potBalances(book);
        const transactions = book.transfer(from!, to!, sum, squareAll);

        const moved = bankMovementsOf(postingsOf({ transactions }));
        throwUnless(Object.fromEntries(moved.map((m) => [book.realName(m.realAccountId), m.amount]))).toEqual(
          sum === 0 ? {} : { [from!]: -sum, [to!]: sum },
        );
        throwUnless(transactions.map((part) => part.case).join('')).toMatch(/^(CB)*D?$/);
        throwUnless(potBalances(book)).toEqual(before);
        checkLines(book);
      },
    );
    expectToHold(property);
  });

  it('is square once its settlements are recorded', () => {
    const property = fc.property(books, (book) => {
      const before = potBalances(book);
      book.settleUp();
      throwUnless(potBalances(book)).toEqual(before);
      for (const pot of POTS) {
        const held = Object.entries(book.held(pot));
        throwUnless(new Set(held.map(([, sum]) => Math.sign(sum))).size).toBeLessThan(2);
        throwUnless(held.filter(([real, sum]) => CARDS.includes(real) && sum > 0)).toEqual([]);
      }
    });
    expectToHold(property);
  });
});

describe('importing, paying and sorting in any order', () => {
  const payment = { bank: oneOf(BANKS), card: oneOf(CARDS), amount };
  const events = (withRefunds: boolean) =>
    fc.array(
      fc.oneof(
        fc.record({ is: fc.constant('purchase'), card: oneOf(CARDS), amount }),
        fc.record({ is: fc.constant(withRefunds ? 'refund' : 'purchase'), card: oneOf(CARDS), amount }),
        fc.record({ is: fc.constant('sorting'), row: fc.nat(), pot: oneOf(POTS) }),
        fc.record({ is: fc.constant('settling'), line: fc.nat() }),
        fc.record({ is: fc.constant('payment'), ...payment }),
        fc.record({ is: fc.constant('imported payment'), ...payment }),
        fc.record({ is: fc.constant('pairing') }),
      ),
      { maxLength: 30, size: 'max' },
    );

  /** Plays the events and sorts what is left. `due` is the person's own sum: purchases less refunds and payments. */
  function play(story: any[]) {
    const book = new CardBook({
      Groceries: { Checking: 9000 },
      Clothes: { Savings: 9000 },
      Holiday: { Checking: 150, Savings: 100, Wallet: 9000 },
    });
    const due: Record<string, number> = { Visa: 0, Amex: 0 };
    const rows: { card: string; change: number; account: string }[] = [];
    const unpaired: { bank: string; card: string; amount: number }[] = [];

    const giveTo = (pot: string, row: (typeof rows)[number]) => {
      book.add(row.account, row.card, -row.change);
      book.add((row.account = pot), row.card, row.change);
    };
    const land = ({ bank, card }: (typeof unpaired)[number], sum: number) => {
      book.add(bank, bank, -sum);
      book.add(card, card, sum);
    };
    const pair = () => {
      const paid = unpaired.shift();
      if (!paid) return;
      land(paid, -paid.amount);
      book.transfer(paid.bank, paid.card, paid.amount);
    };

    for (const event of story) {
      const lines = book.settlements();
      if (event.is === 'purchase' || event.is === 'refund') {
        const change = event.is === 'refund' ? event.amount : -event.amount;
        rows.push({ card: event.card, change, account: event.card });
        book.add(event.card, event.card, change);
        due[event.card]! -= change;
      } else if (event.is === 'sorting' && rows.length > 0) {
        giveTo(event.pot, rows[event.row % rows.length]!);
      } else if (event.is === 'settling' && lines.length > 0) {
        const line = lines[event.line % lines.length]!;
        book.transfer(line.from, line.to, line.amount, true);
        if (line.to in due) due[line.to]! -= line.amount;
      } else if (event.is === 'payment') {
        book.transfer(event.bank, event.card, event.amount);
        due[event.card]! -= event.amount;
      } else if (event.is === 'imported payment') {
        unpaired.push(event);
        land(event, event.amount);
        due[event.card]! -= event.amount;
      } else if (event.is === 'pairing') pair();

      for (const card of CARDS)
        throwUnless(askedFor(book, card)).toBeLessThanOrEqual(Math.max(due[card]!, 0));
      checkLines(book);
    }
    for (const row of rows.filter(({ account, card }) => account === card)) giveTo('Groceries', row);
    return { book, due };
  }

  it('never asks for more than is still due, refunds included', () => {
    const property = fc.property(events(true), (story) => {
      const { book, due } = play(story);
      book.settleUp();
      for (const card of CARDS) {
        throwUnless(book.realBalance(card)).toBeLessThanOrEqual(Math.max(-due[card]!, 0));
        throwUnless(POTS.filter((pot) => card in book.held(pot))).toEqual([]);
      }
    });
    expectToHold(property);
  });

  it('asks for exactly what is still due once every purchase has its pot', () => {
    const property = fc.property(events(false), (story) => {
      const { book, due } = play(story);
      for (const card of CARDS) throwUnless(askedFor(book, card)).toBe(Math.max(due[card]!, 0));
    });
    expectToHold(property);
  });
});
