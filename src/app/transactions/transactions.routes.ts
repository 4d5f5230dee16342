import type { Routes } from '@angular/router';
import { provideEntryLog } from './log/state/provide-entry-log';
import { TransactionsPage } from './transactions-page';

export const routes: Routes = [{ path: '', component: TransactionsPage, providers: [provideEntryLog()] }];
