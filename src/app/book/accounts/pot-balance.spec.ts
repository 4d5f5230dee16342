import { TestBed } from '@angular/core/testing';
import type { Account } from '@contract/accounts';
import { EntryEditorActions } from '../book-actions';
import { setUpBook } from '../testing/book-harness';
import { CHECKING, FUN, GROCERIES, sampleAccount, SAVINGS } from '../testing/sample-book';
import { PotBalance } from './pot-balance';

describe('PotBalance', () => {
  function click(pot: Account) {
    const { actions } = setUpBook();
    const fixture = TestBed.createComponent(PotBalance);
    fixture.componentRef.setInput('pot', pot);
    fixture.detectChanges();
    fixture.nativeElement.querySelector('button').click();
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
