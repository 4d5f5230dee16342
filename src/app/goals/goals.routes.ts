import type { Routes } from '@angular/router';
import { GoalsPage } from './goals-page';
import { provideGoals } from './state/provide-goals';

export const routes: Routes = [{ path: '', component: GoalsPage, providers: [provideGoals()] }];
