import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Store } from '@ngrx/store';
import { CircleCheck, CloudOff } from 'lucide';
import { ConnectionActions } from '../book/book-actions';
import type { Loadable } from '../book/loadable';
import { Icon } from '../ui/icon';

/** The last row of "Needs you". It says that all is well only once every part of the card has answered. */
@Component({
  selector: 'cash-needs-status',
  imports: [Icon],
  template: `
    @if (problem(); as problem) {
      <div class="list-row" role="alert">
        <cash-icon class="warning" [icon]="icons.CloudOff" />
        <span class="spacer">Not everything could be checked. {{ problem.detail }}</span>
        <button type="button" class="button small" (click)="retry()">Try again</button>
      </div>
    } @else if (isKnown()) {
      <p class="list-row calm muted">
        <cash-icon class="positive" [icon]="icons.CircleCheck" />Nothing needs you right now.
      </p>
    } @else {
      <p class="list-row calm" aria-busy="true"><span class="skeleton spacer"></span></p>
    }
  `,
  styles: '.warning { color: var(--warning); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NeedsStatus {
  private readonly store = inject(Store);

  readonly readings = input.required<readonly Loadable<unknown>[]>();

  protected readonly icons = { CircleCheck, CloudOff };
  protected readonly problem = computed(() => this.readings().find(({ problem }) => problem)?.problem);
  protected readonly isKnown = computed(() => this.readings().every(({ value }) => value !== null));

  protected retry(): void {
    this.store.dispatch(ConnectionActions.retried());
  }
}
