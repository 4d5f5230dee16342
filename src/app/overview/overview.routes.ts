import type { Routes } from '@angular/router';
import { welcomeIfEmpty } from '../book/first-visit-guards';
import { provideBalanceGraph } from '../book/graph/provide-balance-graph';
import { provideForecast } from '../forecast';
import { provideAgenda } from '../schedules';
import { provideGoals } from '../goals';
import { provideSettlements } from '../settlements';
import { OverviewPage } from './overview-page';

export const overviewRoutes: Routes = [
  {
    path: '',
    component: OverviewPage,
    canActivate: [welcomeIfEmpty],
    providers: [
      provideBalanceGraph(),
      provideGoals(),
      provideAgenda(),
      provideForecast(),
      provideSettlements(),
    ],
  },
];
