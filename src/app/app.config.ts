import {
  inject,
  provideAppInitializer,
  provideBrowserGlobalErrorListeners,
  type ApplicationConfig,
} from '@angular/core';
import { provideRouter, TitleStrategy, withComponentInputBinding } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { provideStore } from '@ngrx/store';
import { routes } from './app.routes';
import { provideBook } from './book/provide-book';
import { PageTitles } from './shell/page-titles';
import * as shellEffects from './shell/shell-effects';
import { Theme } from './ui/theme';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
    { provide: TitleStrategy, useClass: PageTitles },
    provideStore({}, { runtimeChecks: { strictActionTypeUniqueness: true } }),
    provideBook(),
    provideEffects(shellEffects),
    provideAppInitializer(() => inject(Theme).restore()),
  ],
};
