import type { Routes } from '@angular/router';
import { welcomeIfEmpty } from '../book/first-visit-guards';
import { provideBalanceGraph } from '../book/graph/graph-effects';
import { OverviewPage } from './overview-page';

export const routes: Routes = [
  { path: '', component: OverviewPage, canActivate: [welcomeIfEmpty], providers: [provideBalanceGraph()] },
];
