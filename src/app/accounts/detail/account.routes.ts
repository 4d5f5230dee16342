import { inject } from '@angular/core';
import type { ResolveFn, Routes } from '@angular/router';
import { Store } from '@ngrx/store';
import { first, map } from 'rxjs';
import { bookFeature } from '../../book/book-state';
import { provideBalanceGraph } from '../../book/graph/provide-balance-graph';
import { provideForecast } from '../../forecast';
import { provideGoals } from '../../goals';
import { provideLoans } from '../../loans';
import { provideSettlements } from '../../settlements';
import { provideEntryLog } from '../../transactions';
import { AccountPage } from './account-page';

const accountName: ResolveFn<string> = ({ paramMap }) =>
  inject(Store)
    .select(bookFeature.selectBookState)
    .pipe(
      first(({ book }) => book !== null),
      map(
        ({ accounts }) =>
          accounts.find(({ id }) => String(id) === paramMap.get('id'))?.name ?? 'Account not found',
      ),
    );

export const routes: Routes = [
  {
    path: '',
    title: accountName,
    component: AccountPage,
    providers: [
      provideBalanceGraph(),
      provideGoals(),
      provideLoans(),
      provideForecast(),
      provideEntryLog(),
      provideSettlements(),
    ],
  },
];
