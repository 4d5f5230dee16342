import type { Routes } from '@angular/router';
import { SettlementsPage } from './settlements-page';
import { provideSettlements } from './state/provide-settlements';

export const routes: Routes = [{ path: '', component: SettlementsPage, providers: [provideSettlements()] }];
