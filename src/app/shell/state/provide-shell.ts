import {
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import { TitleStrategy } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { Privacy } from '../../ui/privacy';
import { Theme } from '../../ui/theme';
import { PageTitles } from '../page-titles';
import * as shellEffects from './shell-effects';

export function provideShell(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: TitleStrategy, useClass: PageTitles },
    provideEffects(shellEffects),
    provideAppInitializer(() => inject(Theme).restore()),
    provideAppInitializer(() => inject(Privacy).restore()),
  ]);
}
