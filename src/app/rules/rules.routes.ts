import type { Routes } from '@angular/router';
import { RulesPage } from './rules-page';
import { provideRules } from './state/provide-rules';

export const routes: Routes = [{ path: '', component: RulesPage, providers: [provideRules()] }];
