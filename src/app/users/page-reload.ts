import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/** Signing in or out reloads the app, so that no data of one user stays in memory for the next user. */
export const RELOAD_PAGE = new InjectionToken<() => void>('Reload the page', {
  factory: () => {
    const { location } = inject(DOCUMENT);
    return () => location.reload();
  },
});
