import { inject } from '@angular/core';
import { MAX_PAGE_SIZE } from '@contract/limits';
import type { Settlement } from '@contract/settlements';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, concatMap, EMPTY, exhaustMap, forkJoin, map, switchMap } from 'rxjs';
import { BookActions, NoticeActions, saved, WriteActions } from '../../book/book-actions';
import { selectRealAccountsById } from '../../book/book-state';
import { catchProblem, toProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { queueWrite, WriteQueue } from '../../book/saving/write-queue';
import { TODAY } from '../../ui/format/locale';
import { MoneyFormat } from '../../ui/format/money-format';
import {
  BankTasksActions,
  CardPanelActions,
  SettlementActions,
  SettlementsApiActions,
} from './settlements-actions';
import { SettlementsClient } from './settlements-client';
import { PAGE_SIZE, settlementsFeature } from './settlements-state';

export const loadTasks = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(SettlementsClient)) =>
    actions$.pipe(
      ofType(
        BankTasksActions.shown,
        BankTasksActions.retried,
        BankTasksActions.paged,
        BankTasksActions.hidden,
        BookActions.changed,
      ),
      concatLatestFrom(() => store.select(settlementsFeature.selectOffset)),
      switchMap(([, offset]) => {
        if (offset === null) return EMPTY;
        const toDo = client.waitingTransfers({ toDo: true, offset: 0, limit: MAX_PAGE_SIZE });
        const waiting = client.waitingTransfers({ toDo: false, offset, limit: PAGE_SIZE });
        return forkJoin({ settlements: client.settlements(), toDo, waiting }).pipe(
          map((tasks) =>
            // Ticking off the last transfer of a later page leaves that page empty.
            offset > 0 && tasks.waiting.items.length === 0
              ? BankTasksActions.paged({ offset: 0 })
              : SettlementsApiActions.tasksLoaded({ tasks }),
          ),
          catchProblem(SettlementsApiActions.tasksFailed),
        );
      }),
    ),
  { functional: true },
);

export const loadCover = createEffect(
  (actions$ = inject(Actions), client = inject(SettlementsClient)) =>
    loadWhileOpen(
      actions$,
      { opened: CardPanelActions.shown, closed: CardPanelActions.hidden, retried: CardPanelActions.retried },
      ({ cardId }) =>
        forkJoin({ cover: client.cover(cardId), bill: client.bill(cardId) }).pipe(
          map((card) => SettlementsApiActions.coverLoaded(card)),
          catchProblem(SettlementsApiActions.coverFailed),
        ),
    ),
  { functional: true },
);

function describe({ amount }: Settlement, isToCard: boolean): string {
  if (amount === 0) return 'Pots updated without a transfer';
  return isToCard ? 'Card payment' : 'Settling up';
}

const OVERTAKEN = [
  SettlementsApiActions.recordFailed(),
  NoticeActions.shown({ text: 'Nothing was recorded: this has just been settled or changed elsewhere.' }),
  BookActions.changed(),
];

export const recordSettlement = createEffect(
  (
    actions$ = inject(Actions),
    store = inject(Store),
    client = inject(SettlementsClient),
    today = inject(TODAY),
    money = inject(MoneyFormat),
    queue = inject(WriteQueue),
  ) =>
    actions$.pipe(
      ofType(SettlementActions.accepted),
      concatLatestFrom(() => store.select(selectRealAccountsById)),
      exhaustMap(([{ settlement, settlementAmount }, realAccounts]) => {
        const { amount, toRealAccountId } = settlement;
        const description = describe(settlement, realAccounts.get(toRealAccountId)?.kind === 'card');
        const message =
          amount === 0
            ? 'Updated the pots. Nothing moves at your bank.'
            : `Recorded the transfer of ${money.format(amount, 'standard', realAccounts.get(toRealAccountId)?.currency)}`;
        return queue
          .add(
            client.record({ ...settlement, date: today(), squareAll: true, description, settlementAmount }),
          )
          .pipe(
            concatMap((response) => [SettlementsApiActions.recorded(), saved(response, message)]),
            catchError((error: unknown) => {
              const problem = toProblem(error);
              return problem.code === 'stale_version'
                ? OVERTAKEN
                : [SettlementsApiActions.recordFailed(), WriteActions.failed({ problem })];
            }),
          );
      }),
    ),
  { functional: true },
);

export const clearTransfers = createEffect(
  (actions$ = inject(Actions), client = inject(SettlementsClient)) =>
    actions$.pipe(
      ofType(BankTasksActions.transfersDone),
      queueWrite(({ done }) =>
        client.clear(done).pipe(
          map((response) =>
            saved(response, `Marked ${plural(response.body?.count ?? 0, 'transfer')} as done`),
          ),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);
