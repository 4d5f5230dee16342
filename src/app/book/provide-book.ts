import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { type EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState, Store } from '@ngrx/store';
import { CURRENCY, TODAY } from '../ui/format/locale';
import * as bookEffects from './book-effects';
import { bookFeature, selectCurrency, selectToday } from './book-state';
import { noticeFeature } from './notice-state';
import { lastSeenInterceptor } from './offline/last-seen';
import { problemInterceptor } from './problem-interceptor';
import { idempotencyInterceptor } from './saving/idempotency-interceptor';
import { signInInterceptor } from './sign-in-interceptor';

export function provideBook(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideHttpClient(
      withInterceptors([idempotencyInterceptor, signInInterceptor, problemInterceptor, lastSeenInterceptor]),
    ),
    provideState(bookFeature),
    provideState(noticeFeature),
    provideEffects(bookEffects),
    { provide: CURRENCY, useFactory: () => inject(Store).selectSignal(selectCurrency) },
    { provide: TODAY, useFactory: () => inject(Store).selectSignal(selectToday) },
  ]);
}
