import { HttpErrorResponse, type HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { tap } from 'rxjs';
import { MessageFormat } from '../ui/format/message-format';
import { isProblem } from './problem';

/**
 * Formats each refusal's messages in the user's locale as it arrives, so that any view can show
 * `detail` as it is.
 */
export const problemInterceptor: HttpInterceptorFn = (request, next) => {
  const messages = inject(MessageFormat);
  return next(request).pipe(
    tap({
      error: (error: unknown) => {
        const problem: unknown = error instanceof HttpErrorResponse && error.error;
        if (!isProblem(problem)) return;
        problem.detail = messages.format(problem.message, problem.detail);
        for (const inField of problem.errors ?? [])
          inField.message = messages.format(inField, inField.message);
      },
    }),
  );
};
