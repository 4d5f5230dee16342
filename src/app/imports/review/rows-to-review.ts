import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { RouterLink } from '@angular/router';
import { plural } from '@contract/text';
import { Actions } from '@ngrx/effects';
import { ListChecks } from 'lucide';
import { catchError, EMPTY, switchMap } from 'rxjs';
import { nowAndOnChange } from '../../book/reloading';
import { Icon } from '../../ui/icon';
import { ReviewClient } from './review-client';

/** A line that leads to the review, while there is something to review. */
@Component({
  selector: 'cash-rows-to-review',
  imports: [Icon, RouterLink],
  template: `
    @if (count(); as count) {
      <div class="list-row">
        <cash-icon class="muted" [icon]="icon" />
        <span class="spacer">{{ plural(count, 'imported row waits', 'imported rows wait') }} for a pot</span>
        <a class="button small" routerLink="/imports/review">Review</a>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowsToReview {
  private readonly client = inject(ReviewClient);

  protected readonly icon = ListChecks;
  protected readonly plural = plural;
  // The shell says when the server is away, and the book counts as changed when it is back.
  protected readonly count = toSignal(
    nowAndOnChange(inject(Actions)).pipe(switchMap(() => this.client.count().pipe(catchError(() => EMPTY)))),
  );
}
