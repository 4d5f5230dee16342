import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { EnableBankingGuide } from './guides/enable-banking-guide';
import { SimpleFinGuide } from './guides/simplefin-guide';
import { LinksPage } from './links-page';
import * as linksEffects from './state/links-effects';
import { linksFeature } from './state/links-state';

export const routes: Routes = [
  {
    path: '',
    providers: [provideState(linksFeature), provideEffects(linksEffects)],
    children: [
      { path: '', pathMatch: 'full', component: LinksPage },
      { path: 'simplefin', title: 'Link with SimpleFIN', component: SimpleFinGuide },
      { path: 'enable-banking', title: 'Link with Enable Banking', component: EnableBankingGuide },
    ],
  },
];
