import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/** Signing in or out starts the app afresh, so that nothing of one user's stays in memory for the next. */
export const RELOAD_PAGE = new InjectionToken<() => void>('Reload the page', {
  factory: () => {
    const { location } = inject(DOCUMENT);
    return () => location.reload();
  },
});
