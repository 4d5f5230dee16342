import { BANK, CARD_BANK, CHECKING, CLOTHES, GROCERIES, SAVINGS_BANK, words } from '../testing/sample-book';
import { describePreview } from './preview-sentences';

function sentences(movements: Record<number, number>, balances = [], matches = []) {
  const bankMovements = Object.entries(movements).map(([id, amount]) => ({
    realAccountId: Number(id),
    amount,
  }));
  return describePreview({ transactions: [], bankMovements, balances, matches }, words).map(
    ({ text }) => text,
  );
}

describe('describePreview', () => {
  it('says what moves at the bank', () => {
    expect(sentences({})).toEqual(['Nothing moves at your bank.']);
    expect(sentences({ [CARD_BANK]: -500 })).toEqual(['€5.00 leaves Card.']);
    expect(sentences({ [BANK]: 500 })).toEqual(['€5.00 arrives in Checking.']);
    expect(sentences({ [BANK]: -100, [SAVINGS_BANK]: -200, [CARD_BANK]: 300 })).toEqual([
      'This moves €1.00 from Checking and €2.00 from Savings to Card at your bank.',
    ]);
  });

  it('says what the payment is, or may be, in the book already', () => {
    const match = { outcome: 'same', date: '2026-03-01', amount: -500, text: 'Gym' };
    const said = (changes) => sentences({ [BANK]: -500 }, [], [{ ...match, ...changes }]).join(' ');
    const day = words.day(match.date);
    expect(said({ kind: 'occurrence' })).toBe(
      `This records the recurring “Gym” of ${day}. €5.00 leaves Checking.`,
    );
    expect(said({ kind: 'imported' })).toBe(
      `This is the bank’s row “Gym” of ${day}, and the two become one.`,
    );
    expect(said({ kind: 'imported', outcome: 'unsure', amount: -550 })).toContain('€5.50. cash will ask.');
  });

  it('says what becomes of the pots', () => {
    const balances = [
      { accountId: GROCERIES, before: 100, after: -1200 },
      { accountId: CLOTHES, before: 900, after: 400 },
      { accountId: CHECKING, before: 0, after: 1800 },
    ];
    expect(sentences({}, balances).slice(1)).toEqual([
      'Groceries will be €12.00 overspent.',
      'Clothes will have €4.00 left.',
    ]);
  });
});
