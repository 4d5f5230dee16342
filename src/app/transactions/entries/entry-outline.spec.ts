import { BANK, CARD_BANK, CHECKING, CLOTHES, entryOf, GROCERIES, words } from '../testing/sample-book';
import { outlineEntry } from './entry-outline';

describe('outlineEntry', () => {
  it('leads with the payee, and names the account that paid for a pot', () => {
    const entry = entryOf([{ amount: 500, sourceId: GROCERIES, realAccountId: CARD_BANK }], {
      payee: 'Aldi',
      description: 'Milk',
    });
    expect(outlineEntry(entry, words)).toEqual({
      kind: 'Expense',
      title: 'Aldi',
      subtitle: 'Milk',
      route: 'Groceries',
      payment: 'Card',
      amount: -500,
      currency: 'EUR',
      converted: undefined,
      isTransfer: false,
    });
  });

  it('names a connected account once', () => {
    const outline = outlineEntry(
      entryOf([{ amount: 5, targetId: CHECKING, realAccountId: BANK, refund: true }]),
      words,
    );
    expect([outline.title, outline.route, outline.payment, outline.amount]).toEqual([
      'Refund',
      'Checking',
      '',
      5,
    ]);
  });

  it('names once the account that pays both an expense and a transfer', () => {
    const entry = entryOf([
      { amount: 5, sourceId: GROCERIES },
      { amount: 30, sourceId: GROCERIES, targetId: CHECKING },
    ]);
    expect(outlineEntry(entry, words).route).toBe('Groceries → Checking');
  });

  it('adds up money that is shared among pots', () => {
    const outline = outlineEntry(
      entryOf([GROCERIES, CLOTHES].map((targetId) => ({ amount: 30, sourceId: CHECKING, targetId }))),
      words,
    );
    expect([outline.route, outline.amount]).toEqual(['Checking → Groceries, Clothes', 60]);
  });
});
