import { inject } from '@angular/core';
import { Router, type CanActivateFn } from '@angular/router';
import { Store } from '@ngrx/store';
import { first, map, type Observable } from 'rxjs';
import { bookFeature } from './book-state';

function isBookEmpty(): Observable<boolean> {
  return inject(Store)
    .select(bookFeature.selectBookState)
    .pipe(
      first(({ book }) => book !== null),
      map(({ accounts }) => accounts.length === 0),
    );
}

export const welcomeIfEmpty: CanActivateFn = () => {
  const welcome = inject(Router).parseUrl('/welcome');
  return isBookEmpty().pipe(map((isEmpty) => !isEmpty || welcome));
};

export const onlyIfEmpty: CanActivateFn = () => {
  const overview = inject(Router).parseUrl('/');
  return isBookEmpty().pipe(map((isEmpty) => isEmpty || overview));
};
