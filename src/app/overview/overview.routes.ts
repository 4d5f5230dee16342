import type { Routes } from '@angular/router';
import { budgetFirstOnPhone, welcomeIfEmpty } from '../book/first-visit-guards';
import { provideBalanceGraph } from '../book/graph/provide-balance-graph';
import { provideDuplicates } from '../duplicates';
import { provideForecast } from '../forecast';
import { provideGoals } from '../goals';
import { provideAgenda } from '../schedules';
import { provideSettlements } from '../settlements';
import { OverviewPage } from './overview-page';

export const overviewRoutes: Routes = [
  {
    path: '',
    component: OverviewPage,
    canActivate: [welcomeIfEmpty, budgetFirstOnPhone],
    providers: [
      provideBalanceGraph(),
      provideDuplicates(),
      provideGoals(),
      provideAgenda(),
      provideForecast(),
      provideSettlements(),
    ],
  },
];
