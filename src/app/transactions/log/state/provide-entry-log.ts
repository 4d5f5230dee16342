import { type EnvironmentProviders, makeEnvironmentProviders } from '@angular/core';
import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { provideDuplicates } from '../../../duplicates';
import * as detailsEffects from '../../details/details-effects';
import { detailsFeature } from '../../details/details-state';
import * as entryEffects from './entry-effects';
import * as logEffects from './log-effects';
import { logFeature } from './log-state';

/** For the route of each page that shows an `EntryLog`. */
export function provideEntryLog(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideDuplicates(),
    provideState(logFeature),
    provideState(detailsFeature),
    provideEffects(logEffects, entryEffects, detailsEffects),
  ]);
}
