import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { type FormControl, ReactiveFormsModule } from '@angular/forms';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { accountChoices } from '../../book/accounts/account-choices';
import { saved } from '../../book/book-actions';
import { selectAccounts, selectRealAccountsById } from '../../book/book-state';
import { toProblem } from '../../book/problem';
import { WriteQueue } from '../../book/saving/write-queue';
import { Combobox } from '../../ui/fields/combobox';
import { MoneyFormat } from '../../ui/format/money-format';
import { EntryClient } from '../entries/entry-client';

/** Chooses a pot or an account by typing, and creates a pot that is not there yet. */
@Component({
  selector: 'cash-account-field',
  imports: [Combobox, ReactiveFormsModule],
  template: `
    <cash-combobox
      creates="pot"
      placeholder="Pot or account"
      [label]="label()"
      [hideLabel]="hideLabel()"
      [choices]="choices()"
      [formControl]="control()"
      (create)="createPot($event)"
    />
  `,
  styles: ':host { display: block; min-width: 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountField {
  private readonly store = inject(Store);
  private readonly client = inject(EntryClient);
  private readonly queue = inject(WriteQueue);
  private readonly money = inject(MoneyFormat);

  readonly label = input.required<string>();
  readonly hideLabel = input(false, { transform: booleanAttribute });
  readonly control = input.required<FormControl<number | null>>();

  private readonly combobox = viewChild.required(Combobox);
  private readonly accounts = this.store.selectSignal(selectAccounts);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  /** It can be chosen before the book has been read again. */
  private readonly created = signal<Account | null>(null);

  protected readonly choices = computed(() => {
    const created = this.created();
    const accounts = this.accounts().filter(({ id, archived }) => !archived || id === this.control().value);
    if (created && !accounts.some(({ id }) => id === created.id)) accounts.push(created);
    return accountChoices(accounts, this.realAccounts(), (amount, currency) =>
      this.money.format(amount, 'standard', currency),
    );
  });

  focus(): void {
    this.combobox().focus();
  }

  protected createPot(name: string): void {
    const control = this.control();
    this.queue.add(this.client.addPot(name)).subscribe({
      next: (response) => {
        this.created.set(response.body);
        control.setValue(response.body?.id ?? null);
        this.store.dispatch(saved(response, `Added the pot ${name}`));
      },
      error: (error: unknown) => {
        control.setErrors({ message: toProblem(error).detail });
        control.markAsTouched();
      },
    });
  }
}
