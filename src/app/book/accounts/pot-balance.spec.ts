import type { Account } from '@contract/accounts';
import { ngMocks } from 'ng-mocks';
import { EntryEditorActions } from '../book-actions';
import { renderInBook } from '../testing/render-in-book';
import { CHECKING, FUN, GROCERIES, sampleAccount, SAVINGS } from '../testing/sample-book';
import { PotBalance } from './pot-balance';

describe('PotBalance', () => {
  function click(pot: Account) {
    const { actions } = renderInBook(PotBalance, { inputs: { pot } });
    ngMocks.click('button');
    return actions;
  }

  const transfer = (amount: number, sourceId: number | null, targetId: number | null) => [
    EntryEditorActions.opened({ prefill: { kind: 'transfer', parts: [{ amount, sourceId, targetId }] } }),
  ];

  it('covers overspending from the first account that can afford it', () => {
    expect(click(sampleAccount(FUN))).toEqual(transfer(60_00, SAVINGS, FUN));
  });

  it('leaves the source open where no account can', () => {
    expect(click({ ...sampleAccount(FUN), balance: -9000_00 })).toEqual(transfer(9000_00, null, FUN));
  });

  it('fills an empty pot', () => {
    expect(click({ ...sampleAccount(FUN), balance: 0 })).toEqual(transfer(0, CHECKING, FUN));
  });

  it('moves money out of a pot that has some', () => {
    expect(click(sampleAccount(GROCERIES))).toEqual(transfer(0, GROCERIES, null));
  });
});
