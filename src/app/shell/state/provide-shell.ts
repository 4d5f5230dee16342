import {
  inject,
  makeEnvironmentProviders,
  provideAppInitializer,
  type EnvironmentProviders,
} from '@angular/core';
import { TitleStrategy } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { Theme } from '../../ui/theme';
import { PageTitles } from '../page-titles';
import * as shellEffects from './shell-effects';

export function provideShell(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: TitleStrategy, useClass: PageTitles },
    provideEffects(shellEffects),
    provideAppInitializer(() => inject(Theme).restore()),
  ]);
}
