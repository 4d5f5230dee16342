import { TestBed } from '@angular/core/testing';
import { ngMocks } from 'ng-mocks';
import { renderDialog } from '../../book/testing/render-in-book';
import { FUN, GROCERIES, HOLIDAY, problem, sampleAccount, SAVINGS } from '../../book/testing/sample-book';
import { Combobox } from '../../ui/fields/combobox';
import { press, typeInto } from '../../ui/fields/testing/typing';
import { Icon } from '../../ui/icon';
import { clickButton, textsOf } from '../../ui/testing/rendering';
import { routes } from '../accounts.routes';
import { HoldingList } from '../holding-list';
import { ClosingDialog } from './closing-dialog';

describe('ClosingDialog', () => {
  function open(id = HOLIDAY) {
    const app = renderDialog(ClosingDialog, sampleAccount(id), {
      mocks: [HoldingList, Icon],
      providers: [routes[0].providers],
    });
    const url = `/api/accounts/${id}/close`;
    const reading = () => app.http.expectOne({ method: 'GET', url });
    const plan = (rest = {}) => {
      reading().flush({ isEmpty: false, targetIds: [SAVINGS, GROCERIES], schedules: [], ...rest });
      TestBed.tick();
    };
    const preview = () => app.http.expectOne(`${url}/preview`);
    return { ...app, reading, plan, preview, closings: () => app.http.match({ method: 'POST', url }) };
  }

  function choose(name: string) {
    const input = ngMocks.find('cash-combobox input').nativeElement;
    typeInto(input, name);
    TestBed.tick();
    press(input, 'Tab');
    TestBed.tick();
  }

  it('closes nothing until the plan is read, and then focuses the choice of its heirs', () => {
    const { plan, closings } = open();
    expect(ngMocks.findAll('.skeleton').length).toBe(1);
    ngMocks.trigger('form', 'submit');
    expect(closings()).toEqual([]);

    plan();
    expect(ngMocks.findAll('.skeleton')).toEqual([]);
    expect(
      ngMocks
        .findInstance(Combobox)
        .choices()
        .map(({ value }) => value),
    ).toEqual(jasmine.arrayWithExactContents([SAVINGS, GROCERIES]));
    expect(document.activeElement).toBe(ngMocks.find('cash-combobox input').nativeElement);
  });

  it('says why the plan could not be read, and reads it again', () => {
    const { reading, plan } = open();
    reading().flush(problem('unavailable'), { status: 503, statusText: 'Unavailable' });
    expect(textsOf('[role=alert]')[0]).toContain('Refused as unavailable.');
    clickButton('Try again');
    plan();
    expect(textsOf('[role=alert]')).toEqual([]);
    expect(textsOf('p')[0]).toBe('€300.00 is left in it. Where it lies:');
    expect(ngMocks.input(ngMocks.find(HoldingList), 'lines')).toEqual([
      jasmine.objectContaining({ name: 'Savings', amount: 300_00 }),
    ]);
  });

  it('archives an empty account without a question', () => {
    const { plan, closings } = open();
    plan({ isEmpty: true });
    expect(ngMocks.findAll(Combobox)).toEqual([]);
    clickButton('Archive');
    expect(closings()[0].request.body).toEqual({});
  });

  it('wants an heir for the schedules of an empty account, and previews nothing', () => {
    const { http, plan, closings } = open();
    plan({ isEmpty: true, schedules: [{ title: 'Rent' }, { title: 'Gym' }] });
    expect(textsOf('label, .note')).toEqual(['Move its 2 schedules to', 'Rent, Gym']);
    clickButton('Archive');
    expect(textsOf('.note')).toEqual(['Choose where it goes.']);

    choose('Groceries');
    clickButton('Archive');
    expect(closings().map(({ request }) => request.body)).toEqual([{ targetId: GROCERIES }]);
    http.expectNone(({ url }) => url.endsWith('/preview'));
  });

  it('tells what becomes of the chosen heir, and closes once the server agrees', () => {
    const { plan, preview, closings, dialog } = open();
    plan();
    choose('Groceries');
    const asked = preview();
    expect(asked.request.body).toEqual({ targetId: GROCERIES });
    const balances = [
      { accountId: HOLIDAY, before: 300_00, after: 0 },
      { accountId: GROCERIES, before: 120_00, after: 420_00 },
    ];
    asked.flush({ balances, bankMovements: [], matches: [], transactions: [] });
    expect(textsOf('.outcome p:not(.negative)')).toEqual([
      'Nothing moves at your bank.',
      'Groceries will have €420.00.',
    ]);

    clickButton('Move and archive');
    const [closing] = closings();
    expect(closing.request.body).toEqual({ targetId: GROCERIES });
    expect(dialog.close).not.toHaveBeenCalled();
    closing.flush({});
    expect(dialog.close).toHaveBeenCalled();
  });

  it('asks who covers an overspent pot, and shows why that one cannot', () => {
    const { plan, preview } = open(FUN);
    plan();
    expect(textsOf('p')[0]).toContain('It is €60.00 short');
    expect(textsOf('label')).toEqual(['Cover it from']);
    choose('Savings');
    preview().flush(problem('account_archived'), { status: 409, statusText: 'Conflict' });
    expect(textsOf('.outcome')).toEqual(['Refused as account_archived.']);
  });

  it('closes nothing where no account could take over', () => {
    const { plan, closings } = open();
    plan({ targetIds: [] });
    clickButton('Move and archive');
    expect(textsOf('.warning')[0]).toContain('No other account could take this over.');
    expect(closings()).toEqual([]);
  });
});
