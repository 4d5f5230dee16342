import { decide } from './decide.js';
import {
  BIKE,
  CARD,
  CHECKING,
  flow,
  HOLIDAY,
  refusal,
  sampleLedger,
  SAVINGS,
  tableOf,
  WALLET,
} from './testing/sample-ledger.js';

describe('Deciding a transaction', () => {
  const cases = [
    ['A', flow(HOLIDAY, BIKE, 30), { [HOLIDAY]: { [CHECKING]: -30 }, [BIKE]: { [CHECKING]: 30 } }, null],
    [
      'B',
      flow(SAVINGS, BIKE, 30, SAVINGS),
      { [SAVINGS]: { [SAVINGS]: -30 }, [BIKE]: { [SAVINGS]: 30 } },
      null,
    ],
    ['C', flow(HOLIDAY, SAVINGS, 30), { [HOLIDAY]: { [CHECKING]: -30 }, [SAVINGS]: { [SAVINGS]: 30 } }, null],
    [
      'D',
      flow(CHECKING, SAVINGS, 30),
      { [CHECKING]: { [CHECKING]: -30 }, [SAVINGS]: { [SAVINGS]: 30 } },
      null,
    ],
    ['E', flow(null, SAVINGS, 30), { [SAVINGS]: { [SAVINGS]: 30 } }, SAVINGS],
    ['F', flow(HOLIDAY, null, 300), { [HOLIDAY]: { [CHECKING]: -300 } }, CHECKING],
  ];
  for (const [name, request, postings, realAccountId] of cases) {
    it(`posts case ${name}`, () => {
      const decision = decide(sampleLedger({ [HOLIDAY]: { [CHECKING]: 100, [CARD]: -20 } }), request);
      expect([decision.case, tableOf(decision.postings), decision.realAccountId]).toEqual([
        name,
        postings,
        realAccountId,
      ]);
    });
  }

  describe('draws from a pot', () => {
    const draws = [
      [
        "the target's real account first",
        { [CHECKING]: 90, [SAVINGS]: 20 },
        SAVINGS,
        50,
        { [CHECKING]: -30, [SAVINGS]: -20 },
      ],
      ['then the largest', { [CHECKING]: 20, [WALLET]: 40 }, SAVINGS, 50, { [CHECKING]: -10, [WALLET]: -40 }],
      [
        'the lower id on a tie',
        { [CHECKING]: 40, [WALLET]: 40 },
        BIKE,
        50,
        { [CHECKING]: -40, [WALLET]: -10 },
      ],
      ['never from a debt', { [CHECKING]: -90, [WALLET]: 40 }, BIKE, 30, { [WALLET]: -30 }],
      [
        'not from a card toward a bank',
        { [CARD]: 90, [CHECKING]: 10 },
        SAVINGS,
        50,
        { [CHECKING]: -10, [SAVINGS]: -40 },
      ],
      [
        'from a card toward that card',
        { [CARD]: 20, [CHECKING]: 90 },
        CARD,
        50,
        { [CARD]: -20, [CHECKING]: -30 },
      ],
      ['from a card toward a pot', { [CARD]: 90, [CHECKING]: 10 }, BIKE, 50, { [CARD]: -50 }],
      [
        'the rest from the first holding, toward a pot',
        { [CHECKING]: 10, [WALLET]: 20 },
        BIKE,
        50,
        { [CHECKING]: -10, [WALLET]: -40 },
      ],
      ["everything from the target's real account, when it is empty", {}, SAVINGS, 50, { [SAVINGS]: -50 }],
      ['nothing for a transfer of zero', {}, BIKE, 0, undefined],
    ];
    for (const [rule, held, targetId, amount, drawn] of draws) {
      it(rule, () => {
        const { postings } = decide(sampleLedger({ [HOLIDAY]: held }), flow(HOLIDAY, targetId, amount));
        expect(tableOf(postings)[HOLIDAY]).toEqual(drawn);
      });
    }

    it('all from the named holding, which it then stores', () => {
      const decision = decide(
        sampleLedger({ [HOLIDAY]: { [CHECKING]: 90 } }),
        flow(HOLIDAY, SAVINGS, 50, WALLET),
      );
      expect([tableOf(decision.postings)[HOLIDAY], decision.realAccountId]).toEqual([
        { [WALLET]: -50 },
        WALLET,
      ]);
    });
  });

  it("falls back on the book's only open real account", () => {
    const ledger = sampleLedger({}, { realIds: [CHECKING, SAVINGS], archived: [CHECKING] });
    expect(decide(ledger, flow(null, BIKE, 5)).realAccountId).toBe(SAVINGS);
    expect(tableOf(decide(ledger, flow(HOLIDAY, BIKE, 5)).postings)[BIKE]).toEqual({ [SAVINGS]: 5 });
  });

  const refusals = [
    ['no_account', flow(null, null, 5)],
    ['same_account', flow(BIKE, BIKE, 5)],
    ['unknown_account', flow(99, BIKE, 5)],
    ['unknown_account', flow(BIKE, null, 5, 99)],
    ['account_archived', flow(WALLET, null, 0)],
    ['real_account_required', flow(HOLIDAY, null, 5)],
    ['real_account_required', flow(BIKE, HOLIDAY, 5)],
    ['real_account_mismatch', flow(CHECKING, BIKE, 5, SAVINGS)],
    ['real_account_mismatch', flow(null, CHECKING, 5, SAVINGS)],
  ];
  for (const [code, request] of refusals) {
    it(`refuses ${JSON.stringify(request)} with ${code}`, () => {
      const ledger = sampleLedger({ [HOLIDAY]: { [CHECKING]: 1, [SAVINGS]: 1 } }, { archived: [WALLET] });
      expect(() => decide(ledger, request)).toThrowMatching(refusal(code));
    });
  }
});
