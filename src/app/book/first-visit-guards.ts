import { inject } from '@angular/core';
import { type CanActivateFn, Router } from '@angular/router';
import { Store } from '@ngrx/store';
import { map, type Observable } from 'rxjs';
import { Viewport } from '../ui/viewport';
import { onceBookIsLoaded } from './once-loaded';

function isBookEmpty(): Observable<boolean> {
  return onceBookIsLoaded(inject<Store>(Store)).pipe(map(({ accounts }) => accounts.length === 0));
}

export const welcomeIfEmpty: CanActivateFn = () => {
  const welcome = inject(Router).parseUrl('/welcome');
  return isBookEmpty().pipe(map((isEmpty) => !isEmpty || welcome));
};

export const onlyIfEmpty: CanActivateFn = () => {
  const overview = inject(Router).parseUrl('/');
  return isBookEmpty().pipe(map((isEmpty) => isEmpty || overview));
};

/** At a till, people want to know what a pot has left. So on a phone the app opens on the budget. */
export const budgetFirstOnPhone: CanActivateFn = () => {
  const router = inject(Router);
  if (router.currentNavigation()?.id !== 1 || !inject(Viewport).isPhone()) return true;
  return onceBookIsLoaded(inject<Store>(Store)).pipe(
    map(
      ({ accounts }) =>
        accounts.every(({ realAccountId }) => realAccountId !== null) || router.parseUrl('/budget'),
    ),
  );
};
