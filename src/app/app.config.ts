import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { routes } from './app.routes';
import { provideBook } from './book/provide-book';
import { devtoolsProviders } from './devtools';
import { provideShell } from './shell';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
    provideStore({}, { runtimeChecks: { strictActionTypeUniqueness: true } }),
    provideBook(),
    provideShell(),
    devtoolsProviders,
  ],
};
