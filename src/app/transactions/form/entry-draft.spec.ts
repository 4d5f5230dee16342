import { BANK, CHECKING, CLOTHES, GROCERIES } from '../testing/sample-book';
import { draftPath, fitsForm, toDraft, toParts } from './entry-draft';

describe('An entry draft', () => {
  const shared = { targetId: null, realAccountId: BANK, refund: false };
  const parts = [
    { ...shared, amount: 700, sourceId: GROCERIES, description: 'Food' },
    { ...shared, amount: 300, sourceId: CLOTHES, description: '' },
  ];
  const split = toDraft({ parts });
  const withAmounts = (amount: number | null, ...amounts: (number | null)[]) =>
    toParts({
      ...split,
      amount,
      lines: split.lines.map((line, index) => ({ ...line, amount: amounts[index] })),
    });

  it('gives back the parts that it was made from', () => {
    expect(split.amount).toBe(1000);
    expect(toParts(split)).toEqual(parts);
  });

  it('gives the rest to a single empty part', () => {
    expect(withAmounts(1000, 700, null)).toEqual(parts);
  });

  it('needs no total where every part has an amount', () => {
    expect(withAmounts(null, 700, 300)).toEqual(parts);
  });

  it('gives nothing while the parts do not make the total', () => {
    expect(withAmounts(1000, 700, 299)).toBeNull();
    expect(withAmounts(1000, null, null)).toBeNull();
    expect(withAmounts(500, 700, null)).toBeNull();
  });

  it('does not pass half a transfer off as an expense', () => {
    expect(toParts(toDraft({ kind: 'transfer', parts: [{ amount: 5, sourceId: CHECKING }] }))).toBeNull();
  });

  it('knows a group that the form would flatten', () => {
    expect(fitsForm(parts)).toBeTrue();
    expect(fitsForm([parts[0], { amount: 5, targetId: CHECKING, realAccountId: BANK }])).toBeFalse();
    expect(
      fitsForm([GROCERIES, CLOTHES].map((sourceId) => ({ amount: 5, sourceId, targetId: CHECKING }))),
    ).toBeFalse();
  });

  it("finds the field for the server's name of it", () => {
    expect(draftPath('parts.1.sourceId', split)).toBe('lines.1.accountId');
    expect(draftPath('parts.1.realAccountId', split)).toBe('realAccountId');
    expect(draftPath('transaction.parts.0.amount', toDraft({}))).toBe('amount');
    expect(draftPath('toRealAccountId', toDraft({}))).toBe('targetId');
  });
});
