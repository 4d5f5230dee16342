import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject } from '@angular/core';
import type { Change } from '@contract/changes';
import { dateIn, type IsoDate } from '@contract/dates';
import { Store } from '@ngrx/store';
import { History } from 'lucide';
import { EmptyState } from '../ui/empty-state';
import { DayPipe } from '../ui/format/day-pipe';
import { browserTimeZone } from '../ui/format/locale';
import { LoadError } from '../ui/load-error';
import { ChangeItem } from './change-item';
import { ChangesPageActions } from './state/changes-actions';
import { changesFeature } from './state/changes-state';

@Component({
  selector: 'cash-changes-page',
  imports: [ChangeItem, DayPipe, EmptyState, LoadError],
  templateUrl: './changes-page.html',
  host: { class: 'page narrow' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChangesPage {
  private readonly store = inject(Store);
  private readonly timeZone = browserTimeZone();

  protected readonly icon = History;
  protected readonly history = this.store.selectSignal(changesFeature.selectHistory);
  protected readonly records = this.store.selectSignal(changesFeature.selectRecords);
  protected readonly failure = this.store.selectSignal(changesFeature.selectFailure);
  protected readonly days = computed(() => {
    const days = new Map<IsoDate, Change[]>();
    for (const change of this.history().value?.items ?? []) {
      const date = dateIn(this.timeZone, new Date(change.at));
      days.set(date, [...(days.get(date) ?? []), change]);
    }
    return [...days].map(([date, changes]) => ({ date, changes }));
  });

  constructor() {
    this.load();
    inject(DestroyRef).onDestroy(() => this.store.dispatch(ChangesPageActions.closed()));
  }

  protected load(): void {
    this.store.dispatch(ChangesPageActions.opened());
  }

  protected loadOlder(cursor: string): void {
    this.store.dispatch(ChangesPageActions.olderRequested({ cursor }));
  }

  protected loadRecords(id: number, offset: number): void {
    this.store.dispatch(ChangesPageActions.recordsRequested({ id, offset }));
  }

  protected revert(id: number): void {
    this.store.dispatch(ChangesPageActions.revertRequested({ id }));
  }
}
