import { inject, Injectable } from '@angular/core';
import { realAccountCurrency, totalOfParts } from '@contract/currencies';
import type { IsoDate } from '@contract/dates';
import type { Part } from '@contract/entries';
import type { Money } from '@contract/money';
import { Store } from '@ngrx/store';
import {
  type KnownAccounts,
  selectAccountsById,
  selectKnownAccounts,
  selectRealAccountsById,
} from '../../book/book-state';
import { DayFormat } from '../../ui/format/day-format';
import { MoneyFormat } from '../../ui/format/money-format';

/** Puts the book's ids, amounts and dates into the words that its user knows them by. */
export interface Words {
  known(): KnownAccounts;
  account(id: number): string;
  realAccount(id: number): string;
  /** By default, in the book's currency. */
  money(amount: Money, currency?: string): string;
  /** In the currency of a real account. */
  moneyAt(realAccountId: number, amount: Money): string;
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

  readonly known = this.store.selectSignal(selectKnownAccounts);

  account(id: number): string {
    return this.accounts().get(id)?.name ?? GONE;
  }

  realAccount(id: number): string {
    return this.realAccounts().get(id)?.name ?? GONE;
  }

  moneyAt(realAccountId: number, amount: Money): string {
    return this.money(amount, realAccountCurrency(this.known(), realAccountId));
  }

  money(amount: Money, currency?: string): string {
    return this.amounts.format(amount, 'standard', currency);
  }

  day(date: IsoDate): string {
    return this.days.format(date);
  }
}

export function describeTotal(parts: readonly Part[], words: Words): string {
  const { amount, currency } = totalOfParts(words.known(), parts);
  return words.money(amount, currency);
}
