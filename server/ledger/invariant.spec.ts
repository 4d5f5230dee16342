import { checkInvariant, InvariantBreach } from './invariant.js';
import { BIKE, CHECKING, HOLIDAY, refusal, sampleLedger, SAVINGS } from './testing/sample-ledger.js';

describe('The invariant', () => {
  const sound = () =>
    sampleLedger({ [CHECKING]: { [CHECKING]: 70 }, [HOLIDAY]: { [CHECKING]: 30, [SAVINGS]: -5 } });

  it('holds for a sound book', () => expect(() => checkInvariant(sound())).not.toThrow());

  for (const side of ['accounts', 'realAccounts']) {
    it(`is breached by two wrong balances of ${side} that cancel out`, () => {
      const ledger = sound();
      ledger[side].get(CHECKING).balance += 1;
      ledger[side].get(SAVINGS).balance -= 1;
      expect(() => checkInvariant(ledger)).toThrowError(InvariantBreach);
    });
  }

  const refusals = [
    ['a connected account with money elsewhere', { [CHECKING]: { [SAVINGS]: 1 } }, [], 'holdings_elsewhere'],
    [
      'an archived pot whose holdings only add up to zero',
      { [BIKE]: { [CHECKING]: 5, [SAVINGS]: -5 } },
      [BIKE],
      'account_not_empty',
    ],
    [
      'an archived bank in which pots hold anything',
      { [BIKE]: { [SAVINGS]: 5 }, [HOLIDAY]: { [SAVINGS]: -5 } },
      [SAVINGS],
      'account_not_empty',
    ],
    ['a balance beyond the limit', { [BIKE]: { [CHECKING]: 10 ** 15, [SAVINGS]: 1 } }, [], 'invalid_field'],
  ];
  for (const [what, table, archived, code] of refusals) {
    it(`refuses ${what}`, () =>
      expect(() => checkInvariant(sampleLedger(table, { archived }))).toThrowMatching(refusal(code)));
  }
});
