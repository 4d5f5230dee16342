import { TestBed } from '@angular/core/testing';
import { provideMockStore } from '@ngrx/store/testing';
import { MockProvider, MockRender } from 'ng-mocks';
import { of, Subject } from 'rxjs';
import type { EntryPrefill } from '../../book/book-actions';
import { inputLabelled, noteOf, press, typeInto } from '../../ui/fields/testing/typing';
import { EntryClient } from '../entries/entry-client';
import {
  accounts,
  BANK,
  CARD_BANK,
  CHECKING,
  CLOTHES,
  entryOf,
  GROCERIES,
  realAccounts,
  SAVINGS,
  SAVINGS_BANK,
} from '../testing/sample-book';
import { EntryForm } from './entry-form';

const salary = [GROCERIES, CLOTHES].map((targetId) => ({ amount: 900, targetId, realAccountId: BANK }));
const payees = [
  {
    name: 'Aldi',
    count: 9,
    last: entryOf([{ amount: 1250, sourceId: GROCERIES, realAccountId: CARD_BANK }]),
  },
  { name: 'Employer', count: 3, last: entryOf(salary) },
];

describe('EntryForm', () => {
  let root: HTMLElement;
  let lastRows: Subject<unknown[]>;
  let rows: jasmine.Spy;
  const input = (label: string) => inputLabelled(root, label);

  function render(initial: EntryPrefill = {}, stored = false) {
    lastRows = new Subject();
    rows = jasmine.createSpy().and.returnValue(lastRows);
    TestBed.configureTestingModule({
      imports: [EntryForm],
      providers: [
        provideMockStore({ initialState: { book: { accounts, realAccounts } } }),
        MockProvider(EntryClient, { payees: () => of(payees), rows }),
      ],
    });
    const fixture = MockRender(EntryForm, { initial, stored });
    root = fixture.nativeElement;
    TestBed.tick();
    return fixture.point.componentInstance;
  }

  function enter(fields: Record<string, string>) {
    for (const [label, text] of Object.entries(fields)) {
      typeInto(input(label), text);
      press(input(label), 'Tab');
      TestBed.tick();
    }
  }

  function choose(kind: string) {
    input(kind).click();
    TestBed.tick();
  }

  it("brings along a payee's pot and paying account", () => {
    const form = render();
    enter({ Payee: 'al', Amount: '3' });
    expect(form.submit()).toEqual({
      payee: 'Aldi',
      description: '',
      parts: [{ amount: 300, sourceId: GROCERIES, targetId: null, realAccountId: CARD_BANK, refund: false }],
    });
  });

  it('pays from the account on whose page it was opened, whatever paid last time', () => {
    const form = render({ parts: [{ amount: 0, sourceId: SAVINGS }] });
    enter({ Payee: 'al', Amount: '3' });
    expect(form.value().parts[0]).toEqual(
      jasmine.objectContaining({ sourceId: GROCERIES, realAccountId: SAVINGS_BANK }),
    );
  });

  it('leaves an account that the user chose', () => {
    const form = render();
    enter({ From: 'clo', Payee: 'al', Amount: '3' });
    expect(form.value().parts[0]).toEqual(
      jasmine.objectContaining({ sourceId: CLOTHES, realAccountId: SAVINGS_BANK }),
    );
  });

  describe('for a new payee', () => {
    function paidLastWith(realAccountId: number) {
      lastRows.next([entryOf([{ amount: 5, sourceId: CLOTHES, realAccountId }])]);
      TestBed.tick();
    }

    it('pays as the pot last paid, and asks for that once', () => {
      const form = render();
      enter({ Payee: 'Tailor', From: 'clo', Amount: '3' });
      paidLastWith(CARD_BANK);
      expect(form.value().parts[0].realAccountId).toBe(CARD_BANK);
      expect(rows).toHaveBeenCalledOnceWith({ accountId: CLOTHES, kind: ['expense'] }, 0, 1);
    });

    it('keeps what the user chose before the answer came', () => {
      const form = render();
      enter({ From: 'clo', Amount: '3', 'Paid with': 'che' });
      paidLastWith(CARD_BANK);
      expect(form.value().parts[0].realAccountId).toBe(BANK);
    });

    it("pays from where the pot's money lies when the last account is not open", () => {
      const form = render();
      enter({ From: 'clo', Amount: '3' });
      paidLastWith(999);
      expect(form.value().parts[0].realAccountId).toBe(SAVINGS_BANK);
    });
  });

  it("brings along a salary's whole split", () => {
    const form = render();
    choose('Income');
    enter({ Payee: 'emp' });
    expect(form.submit().parts).toEqual(salary.map((part) => jasmine.objectContaining(part)));
  });

  it('takes an income from a shop for a refund', () => {
    const form = render();
    choose('Income');
    enter({ Payee: 'al', Amount: '3' });
    expect(form.value().parts[0]).toEqual(
      jasmine.objectContaining({ sourceId: null, targetId: GROCERIES, refund: true }),
    );
  });

  it('leaves an imported payment on its card when it is given to a pot', () => {
    const form = render({ parts: [{ amount: 5, sourceId: 3, realAccountId: CARD_BANK }] }, true);
    enter({ From: 'gro' });
    expect(form.value().parts[0]).toEqual(
      jasmine.objectContaining({ sourceId: GROCERIES, realAccountId: CARD_BANK }),
    );
  });

  it('pays from a connected account through its own real account', () => {
    const form = render();
    enter({ Payee: 'al', Amount: '3', From: 'sav' });
    expect(input('Paid with')).toBeUndefined();
    expect(form.value().parts[0]).toEqual(
      jasmine.objectContaining({ sourceId: SAVINGS, realAccountId: SAVINGS_BANK }),
    );
  });

  it('drops the payee and the paying account when an expense becomes a transfer', () => {
    const form = render();
    enter({ Payee: 'al', Amount: '3' });
    choose('Transfer');
    enter({ To: 'che' });
    expect(form.value()).toEqual({
      payee: null,
      description: '',
      parts: [{ amount: 300, sourceId: GROCERIES, targetId: CHECKING, realAccountId: null, refund: false }],
    });
  });

  for (const [stored, label] of [
    [false, 'From'],
    [true, 'To'],
  ] as const) {
    it(`puts the account of ${stored ? 'a stored' : 'a new'} income under ${label} when it becomes a transfer`, () => {
      render({ parts: [{ amount: 5, targetId: CHECKING }] }, stored);
      choose('Transfer');
      expect(input(label).value).toBe('Checking');
    });
  }

  it('says what is missing, and goes there', () => {
    const form = render({ parts: [{ amount: 0, sourceId: GROCERIES }] });
    expect(form.submit()).toBeNull();
    TestBed.tick();
    expect(noteOf(input('Amount'))).toBe('Give the amount.');
    expect(document.activeElement).toBe(input('Amount'));
  });

  it('keeps the parts of a group that it cannot show', () => {
    const parts = [
      { amount: 5, sourceId: GROCERIES, targetId: CHECKING },
      { amount: 5, sourceId: CHECKING, targetId: CLOTHES },
    ];
    const form = render({ parts }, true);
    enter({ Description: 'Tidied up' });
    expect(form.submit()).toEqual({ payee: null, description: 'Tidied up', parts });
  });
});
