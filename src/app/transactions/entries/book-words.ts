import { computed, inject, Injectable } from '@angular/core';
import type { IsoDate } from '@contract/dates';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { DayFormat } from '../../ui/format/day-format';
import { MoneyFormat } from '../../ui/format/money-format';
import type { KnownAccounts } from './entry-write';

/** Puts the book's ids, amounts and dates into the words that its user knows them by. */
export interface Words {
  known(): KnownAccounts;
  account(id: number): string;
  realAccount(id: number): string;
  money(amount: Money): string;
  day(date: IsoDate): string;
}

const GONE = 'a deleted account';

@Injectable({ providedIn: 'root' })
export class BookWords implements Words {
  private readonly store = inject(Store);
  private readonly amounts = inject(MoneyFormat);
  private readonly days = inject(DayFormat);
  private readonly accounts = this.store.selectSignal(selectAccountsById);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);

  readonly known = computed(() => ({ accounts: this.accounts(), realAccounts: this.realAccounts() }));

  account(id: number): string {
    return this.accounts().get(id)?.name ?? GONE;
  }

  realAccount(id: number): string {
    return this.realAccounts().get(id)?.name ?? GONE;
  }

  money(amount: Money): string {
    return this.amounts.format(amount);
  }

  day(date: IsoDate): string {
    return this.days.format(date);
  }
}
