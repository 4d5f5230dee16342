import {
  type EnvironmentProviders,
  inject,
  isDevMode,
  makeEnvironmentProviders,
  provideAppInitializer,
} from '@angular/core';
import { TitleStrategy } from '@angular/router';
import { provideServiceWorker } from '@angular/service-worker';
import { provideEffects } from '@ngrx/effects';
import * as offlineEffects from '../../book/offline/offline-effects';
import { Privacy } from '../../ui/privacy';
import { Theme } from '../../ui/theme';
import { PageTitles } from '../page-titles';
import * as shellEffects from './shell-effects';

export function provideShell(): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: TitleStrategy, useClass: PageTitles },
    provideEffects(shellEffects, offlineEffects),
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Angular declares these plain options as an abstract class
    provideServiceWorker('ngsw-worker.js', { enabled: !isDevMode() }),
    provideAppInitializer(() => inject(Theme).restore()),
    provideAppInitializer(() => inject(Privacy).restore()),
  ]);
}
