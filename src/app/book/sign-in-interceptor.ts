import type { HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { tap } from 'rxjs';
import { ConnectionActions } from './book-actions';
import { toProblem } from './problem';

export const signInInterceptor: HttpInterceptorFn = (request, next) => {
  const store = inject(Store);
  return next(request).pipe(
    tap({
      error: (error: unknown) => {
        if (toProblem(error).code === 'sign_in_required') store.dispatch(ConnectionActions.signInRequired());
      },
    }),
  );
};
