import type { Action } from '@ngrx/store';
import { concatMap, type Observable, type OperatorFunction } from 'rxjs';
import { saved } from '../book-actions';
import { catchProblem } from '../problem';
import { queueWrite } from '../saving/write-queue';
import type { WriteWithMessage } from '../saving/writes';
import { FormApiActions } from './form-actions';

/**
 * Reports success or refusal to the form that sent `request`. `onceSaved` gives the actions after a success.
 */
export function answerForm<Answer>(
  request: Action,
  onceSaved: (answer: Answer) => Action[],
): OperatorFunction<Answer, Action> {
  return (answer$: Observable<Answer>) =>
    answer$.pipe(
      concatMap((answer) => [FormApiActions.accepted({ request }), ...onceSaved(answer)]),
      catchProblem(({ problem }) => FormApiActions.refused({ request, problem })),
    );
}

/** Like `writeEach`, for the actions of a form: a refusal goes back to the form. */
export function submitEach<Request extends Action>(
  writeFor: (request: Request) => WriteWithMessage,
): OperatorFunction<Request, Action> {
  return queueWrite((request) => {
    const [write$, message] = writeFor(request);
    return write$.pipe(answerForm(request, (response) => [saved(response, message)]));
  });
}
