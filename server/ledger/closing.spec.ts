import fc from 'fast-check';
import { closingFlows } from './closing.js';
import { decideInTurn } from './decide.js';
import { postingsOf } from './entry.js';
import { bankMovementsOf } from './postings.js';
import { BIKE, CARD, CHECKING, HOLIDAY, refusal, sampleLedger, SAVINGS } from './testing/sample-ledger.js';

function close(table, accountId, heirId = null) {
  const ledger = sampleLedger(table);
  const flows = closingFlows(ledger, ledger.accounts.get(accountId), ledger.accounts.get(heirId) ?? null);
  const postings = postingsOf({ transactions: decideInTurn(ledger, flows) });
  ledger.holdings.add(postings);
  return { holdings: ledger.holdings, movements: bankMovementsOf(postings) };
}

describe('Closing an account', () => {
  const amount = fc.integer({ min: -50, max: 50 });
  const row = fc.record({ [CHECKING]: amount, [SAVINGS]: amount, [CARD]: amount });
  const sumOf = (held) => Object.values(held).reduce((sum, value) => sum + value, 0);

  it('empties a pot into another pot, or back into its banks, and moves nothing at a bank', () => {
    const property = fc.property(row, fc.constantFrom(BIKE, null), (held, heirId) => {
      const { holdings, movements } = close({ [HOLIDAY]: held }, HOLIDAY, heirId);
      expect([holdings.of(HOLIDAY), movements]).toEqual([[], []]);
      expect(holdings.balanceOf(BIKE)).toBe(heirId ? sumOf(held) : 0);
    });
    fc.assert(property, { seed: 1 });
  });

  it('pays off what a pot owes on a card from the bank that takes over, and leaves a refund on the card', () => {
    const owing = close({ [HOLIDAY]: { [CHECKING]: 80, [CARD]: -80 } }, HOLIDAY, CHECKING);
    expect(owing.movements).toEqual([
      { realAccountId: CHECKING, amount: -80 },
      { realAccountId: CARD, amount: 80 },
    ]);
    const refunded = close({ [HOLIDAY]: { [CARD]: 20 } }, HOLIDAY, CHECKING);
    expect([refunded.movements, refunded.holdings.balanceOf(CARD)]).toEqual([[], 20]);
  });

  it("moves a whole real account to another, and keeps every pot's balance", () => {
    const property = fc.property(amount, row, row, (own, holiday, bike) => {
      const { holdings } = close(
        { [SAVINGS]: { [SAVINGS]: own }, [HOLIDAY]: holiday, [BIKE]: bike },
        SAVINGS,
        CHECKING,
      );
      expect([SAVINGS, HOLIDAY, BIKE].map((id) => holdings.amount(id, SAVINGS))).toEqual([0, 0, 0]);
      expect([CHECKING, HOLIDAY, BIKE].map((id) => holdings.balanceOf(id))).toEqual([
        own,
        sumOf(holiday),
        sumOf(bike),
      ]);
    });
    fc.assert(property, { seed: 2 });
  });

  it('needs another real account to take over from a real account', () => {
    const table = { [SAVINGS]: { [SAVINGS]: 5 } };
    expect(() => close(table, SAVINGS, BIKE)).toThrowMatching(refusal('invalid_field'));
    expect(() => close(table, SAVINGS, SAVINGS)).toThrowMatching(refusal('same_account'));
  });
});
