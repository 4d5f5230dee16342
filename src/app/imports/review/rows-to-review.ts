import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { plural } from '@contract/text';
import { ListChecks } from 'lucide';
import { readingOf } from '../../book/reloading';
import { Icon } from '../../ui/icon';
import { ReviewClient } from './review-client';

/** A line that leads to the review, while there is something to review. */
@Component({
  selector: 'cash-rows-to-review',
  imports: [Icon, RouterLink],
  template: `
    @if (reading().value; as count) {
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

  readonly reading = readingOf(() => this.client.count());
}
