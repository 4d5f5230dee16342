import { BANK, CLOTHES, entryOf, GROCERIES, words } from '../transactions/testing/sample-book';
import { describeRecord } from './record-facts';

describe('describeRecord', () => {
  it('puts both versions of an entry into words', () => {
    const [before, after] = [GROCERIES, CLOTHES].map((sourceId) =>
      entryOf([{ amount: 500, sourceId }], { payee: 'Aldi' }),
    );
    const described = describeRecord({ type: 'entry', id: 1, before, after }, words);
    expect(described.heading).toBe('Transaction changed: Aldi');
    expect([described.before['From'], described.after['From'], described.after['Amount']]).toEqual([
      'Groceries',
      'Clothes',
      '€5.00',
    ]);
  });

  it('calls an account with no real account a pot', () => {
    const before = { id: 9, name: 'Bike', realAccountId: null, archived: false, potGroup: 'Fun' };
    expect(describeRecord({ type: 'account', id: 9, before, after: null }, words)).toEqual({
      heading: 'Pot deleted: Bike',
      before: { Name: 'Bike', 'Real account': '', Archived: '', Group: 'Fun' },
      after: null,
      entryId: null,
    });
  });

  it('reads names and amounts in a kind of record that it does not know', () => {
    const after = {
      realAccountId: BANK,
      minAmount: 100,
      count: 2,
      parts: [{ sourceId: GROCERIES, amount: 5, refund: false }],
    };
    const described = describeRecord({ type: 'standingOrder', id: 1, before: null, after }, words);
    expect(described.heading).toBe('Standing order added');
    expect(described.after).toEqual({
      'Real account': 'Checking',
      'Min amount': '€1.00',
      Count: '2',
      Parts: 'From: Groceries, Amount: €0.05',
    });
  });
});
