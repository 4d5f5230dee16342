import { decide } from './decide.js';
import { revise } from './revise.js';
import {
  BIKE,
  CARD,
  CHECKING,
  flow,
  HOLIDAY,
  sampleLedger,
  SAVINGS,
  tableOf,
  WALLET,
} from './testing/sample-ledger.js';

/** Records a flow, lets the pot gain more afterwards, and edits the flow. */
function edit(held, original, gained, edited) {
  const ledger = sampleLedger({ [HOLIDAY]: held });
  const before = decide(ledger, original);
  ledger.holdings.add(before.postings);
  for (const [id, amount] of Object.entries(gained))
    ledger.holdings.add([{ accountId: HOLIDAY, realAccountId: +id, amount }]);
  return revise(ledger, [before], [edited])[0];
}

describe('Editing a transaction', () => {
  const held = { [CHECKING]: 30, [SAVINGS]: 50, [WALLET]: 20 };
  const drawnAfter = (gained, edited) =>
    tableOf(edit(held, flow(HOLIDAY, SAVINGS, 100), gained, edited).postings)[HOLIDAY];

  it('keeps the postings while the money stays the same', () => {
    expect(drawnAfter({ [SAVINGS]: 500 }, flow(HOLIDAY, SAVINGS, 100))).toEqual({
      [CHECKING]: -30,
      [SAVINGS]: -50,
      [WALLET]: -20,
    });
  });

  it('leaves the bank transfers alone when the amount shrinks', () => {
    expect(drawnAfter({ [SAVINGS]: 500 }, flow(HOLIDAY, SAVINGS, 60))).toEqual({
      [CHECKING]: -30,
      [SAVINGS]: -10,
      [WALLET]: -20,
    });
    expect(drawnAfter({}, flow(HOLIDAY, SAVINGS, 35))).toEqual({ [CHECKING]: -30, [WALLET]: -5 });
  });

  it('draws only an increase afresh', () => {
    expect(drawnAfter({ [WALLET]: 8 }, flow(HOLIDAY, SAVINGS, 110))).toEqual({
      [CHECKING]: -30,
      [SAVINGS]: -52,
      [WALLET]: -28,
    });
  });

  it('books what is missing between pots on the first part that it takes again', () => {
    const { postings } = edit(
      { [CHECKING]: 10, [WALLET]: 20 },
      flow(HOLIDAY, BIKE, 30),
      { [SAVINGS]: 40 },
      flow(HOLIDAY, BIKE, 75),
    );
    expect(tableOf(postings)[BIKE]).toEqual({ [CHECKING]: 10, [SAVINGS]: 40, [WALLET]: 25 });
  });

  it('decides afresh when an account changes', () => {
    expect(drawnAfter({ [CHECKING]: 500 }, flow(HOLIDAY, CHECKING, 100))).toEqual({ [CHECKING]: -100 });
  });

  const inheritances = [
    [
      'keeps a card payment on the card when it goes to a pot',
      flow(CARD, null, 5),
      flow(HOLIDAY, null, 5),
      CARD,
    ],
    [
      'drops the real account when it goes to a connected account',
      flow(HOLIDAY, null, 5, CARD),
      flow(SAVINGS, null, 5),
      SAVINGS,
    ],
    [
      'keeps the named holding while the source pot stays',
      flow(HOLIDAY, BIKE, 5, WALLET),
      flow(HOLIDAY, SAVINGS, 6),
      WALLET,
    ],
    [
      'drops the named holding when the source changes',
      flow(HOLIDAY, BIKE, 5, WALLET),
      flow(BIKE, SAVINGS, 5),
      null,
    ],
    [
      'drops the named holding when told to',
      flow(HOLIDAY, BIKE, 5, WALLET),
      flow(HOLIDAY, BIKE, 5, null),
      null,
    ],
  ];
  for (const [rule, original, edited, realAccountId] of inheritances) {
    it(rule, () => expect(edit(held, original, {}, edited).realAccountId).toBe(realAccountId));
  }

  it("keeps the postings of a group's untouched parts, wherever they now stand", () => {
    const ledger = sampleLedger({ [HOLIDAY]: { [CHECKING]: 30 } });
    const before = revise(ledger, [], [flow(HOLIDAY, BIKE, 20), flow(HOLIDAY, SAVINGS, 20)]);
    ledger.holdings.add(before.flatMap(({ postings }) => postings));
    expect(tableOf(before[1].postings)[HOLIDAY]).toEqual({ [CHECKING]: -10, [SAVINGS]: -10 });
    expect(revise(ledger, before, [flow(HOLIDAY, SAVINGS, 20)])).toEqual([before[1]]);
  });
});
