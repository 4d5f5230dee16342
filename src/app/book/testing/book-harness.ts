import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { Actions } from '@ngrx/effects';
import { type Action, provideStore, Store } from '@ngrx/store';
import { LOCALE } from '../../ui/format/locale';
import { BookActions } from '../book-actions';
import { provideBook } from '../provide-book';
import { sampleBook } from './sample-book';

/** The real store with the sample book in it, and a server that the spec answers for. */
export function setUpBook(providers: unknown[] = [], contents = sampleBook()) {
  TestBed.configureTestingModule({
    providers: [
      provideRouter([]),
      provideStore(),
      provideBook(),
      provideHttpClientTesting(),
      { provide: LOCALE, useValue: 'en-US' },
      providers,
    ],
  });
  const store = TestBed.inject(Store);
  store.dispatch(BookActions.loaded(contents));
  const actions: Action[] = [];
  TestBed.inject(Actions).subscribe((action) => actions.push(action));
  return { store, actions, http: TestBed.inject(HttpTestingController) };
}
