import type { Routes } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { provideDuplicates } from '../duplicates';
import { provideRules } from '../rules';
import { ImportPage } from './import-page';
import * as reviewEffects from './review/review-effects';
import { ReviewPage } from './review/review-page';
import { reviewFeature } from './review/review-state';
import * as importEffects from './state/import-effects';
import { importFeature } from './state/import-state';

export const routes: Routes = [
  {
    path: '',
    component: ImportPage,
    providers: [provideState(importFeature), provideEffects(importEffects)],
  },
  {
    path: 'review',
    title: 'Review imported rows',
    component: ReviewPage,
    providers: [
      provideState(reviewFeature),
      provideEffects(reviewEffects),
      provideRules(),
      provideDuplicates(),
    ],
  },
];
