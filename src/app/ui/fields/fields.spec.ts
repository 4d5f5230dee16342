import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MockRender } from 'ng-mocks';
import { LOCALE, TODAY } from '../format/locale';
import { AmountField } from './amount-field';
import { Combobox } from './combobox';
import { DateField } from './date-field';
import { Field } from './field';
import { checkForm, showProblem } from './form-errors';
import { inputLabelled, leave, noteOf, press, typeInto } from './testing/typing';

@Component({
  imports: [ReactiveFormsModule, AmountField, Combobox, DateField, Field],
  template: `
    <form [formGroup]="form">
      <cash-amount-field label="Amount" formControlName="amount" />
      <cash-date-field label="Date" formControlName="date" />
      <cash-combobox
        label="Pot"
        formControlName="pot"
        creates="pot"
        [choices]="pots"
        (create)="created.push($event)"
      />
      <cash-combobox
        label="Payee"
        formControlName="payee"
        freeText
        [choices]="payees()"
        [loading]="loading()"
      />
      <cash-field label="Name"><input formControlName="name" /></cash-field>
    </form>
  `,
})
class Host {
  form = new FormGroup({
    name: new FormControl('', Validators.maxLength(3)),
    amount: new FormControl<number | null>(null),
    date: new FormControl('2026-06-17'),
    pot: new FormControl<number | null>(null),
    payee: new FormControl<string | null>(null),
  });
  pots = ['Eating out', 'Café', 'Outings'].map((label, value) => ({ label, value }));
  payees = signal([{ label: 'Aldi', value: 'Aldi' }]);
  loading = signal(false);
  created: string[] = [];
}

describe('The form fields', () => {
  let host: Host;
  let input: (label: string) => HTMLInputElement;
  const render = () => TestBed.tick();
  const fill = (label: string, text: string) => {
    typeInto(input(label), text);
    render();
  };
  const options = () =>
    [...document.querySelectorAll('[role=option]')].map((each) => each.textContent.trim());

  beforeEach(async () => {
    TestBed.configureTestingModule({
      imports: [Host],
      providers: [
        { provide: LOCALE, useValue: 'en-GB' },
        { provide: TODAY, useValue: signal('2026-06-17') },
      ],
    });
    const fixture = MockRender(Host);
    await fixture.whenStable();
    host = fixture.point.componentInstance;
    input = (label) => inputLabelled(fixture.nativeElement, label);
  });

  it('show what they understood, and tidy the text on leaving', () => {
    fill('Amount', '12.50+3*4');
    fill('Date', '14.3');
    expect(host.form.value).toEqual(jasmine.objectContaining({ amount: 2450, date: '2026-03-14' }));
    expect(noteOf(input('Amount'))).toBe('= €24.50');
    expect(noteOf(input('Date'))).toContain('14 Mar 2026');
    leave(input('Amount'));
    render();
    expect(input('Amount').value).toBe('24.50');
  });

  it('keep unreadable text, and object only once it is left', () => {
    fill('Amount', '-5');
    expect(noteOf(input('Amount'))).toBe('');
    leave(input('Amount'));
    render();
    expect(input('Amount').value).toBe('-5');
    expect(input('Amount').ariaInvalid).toBe('true');
    expect(noteOf(input('Amount'))).toBe('Give an amount of zero or more.');
    expect(host.form.valid).toBeFalse();
  });

  it('are cleared by a reset that follows the typing at once', () => {
    typeInto(input('Amount'), 'x');
    host.form.reset();
    render();
    expect(input('Amount').value).toBe('');
    expect(host.form.valid).toBeTrue();
  });

  it('step a date with the arrow keys', () => {
    press(input('Date'), 'ArrowDown');
    expect(host.form.value.date).toBe('2026-06-16');
  });

  it('take the best match on Tab, whatever its accents', () => {
    fill('Pot', 'out');
    expect(options()).toEqual(['Outings', 'Eating out', 'Create pot “out”']);
    fill('Pot', 'cafe');
    press(input('Pot'), 'Tab');
    render();
    expect(host.form.value.pot).toBe(1);
    expect(input('Pot').value).toBe('Café');
  });

  it('create on Enter, but not on Tab', () => {
    fill('Pot', 'Bike');
    press(input('Pot'), 'Tab');
    expect(host.created).toEqual([]);
    fill('Pot', 'Bike');
    expect(press(input('Pot'), 'Enter').defaultPrevented).toBeTrue();
    expect(host.created).toEqual(['Bike']);
  });

  it('keep free text when the suggestion is dismissed', () => {
    fill('Payee', 'Al');
    press(input('Payee'), 'Escape');
    press(input('Payee'), 'Tab');
    expect(host.form.value.payee).toBe('Al');
  });

  it('keep free text that is only the middle of a suggestion', () => {
    fill('Payee', 'ld');
    press(input('Payee'), 'Tab');
    expect(host.form.value.payee).toBe('ld');
  });

  it('take a suggestion that is typed in full and left by a tap', () => {
    fill('Payee', 'ALDI');
    leave(input('Payee'));
    expect(host.form.value.payee).toBe('Aldi');
  });

  it('take a match that arrives after the Tab', () => {
    host.loading.set(true);
    fill('Payee', 'li');
    press(input('Payee'), 'Tab');
    leave(input('Payee'));
    host.payees.set([{ label: 'Lidl', value: 'Lidl' }]);
    host.loading.set(false);
    render();
    expect(host.form.value.payee).toBe('Lidl');
  });

  it('focus the first error on the page when the form is checked', () => {
    fill('Name', 'Too long');
    fill('Date', '30.2');
    expect(checkForm(host.form)).toBeFalse();
    render();
    expect(document.activeElement).toBe(input('Date'));
    expect(noteOf(input('Name'))).toBe('Use at most 3 characters.');
  });

  it("show the server's errors beside them, until the next try", () => {
    const errors = [
      { field: 'name', message: 'Taken.' },
      { field: 'other', message: 'Odd.' },
    ];
    expect(showProblem(host.form, { detail: 'No.', errors })).toBe('Odd.');
    render();
    expect(noteOf(input('Name'))).toBe('Taken.');
    expect(checkForm(host.form)).toBeTrue();
  });
});
