import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { DoubtReason } from '@contract/duplicates';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { CopyCheck } from 'lucide';
import { selectRealAccountsById } from '../book/book-state';
import { Amount } from '../ui/amount';
import { DayPipe } from '../ui/format/day-pipe';
import { Icon } from '../ui/icon';
import { SingleClick } from '../ui/single-click';
import type { Pair, PairSide } from './pairs';
import { DuplicateActions } from './state/duplicates-actions';
import { duplicatesFeature } from './state/duplicates-state';
import { watchDuplicates } from './state/provide-duplicates';

const REASONS: Readonly<Record<DoubtReason, string>> = {
  otherAmount: 'The amounts differ.',
  otherName: 'The names differ.',
  otherDate: 'The dates lie far apart.',
  otherRow: 'The bank may have changed its row.',
};
const ORIGINS: Readonly<Record<PairSide['origin'], string>> = {
  bank: 'Bank',
  book: 'Yours',
  schedule: 'Due',
};

/** The pairs that may be one payment, each with its two answers. */
@Component({
  selector: 'cash-duplicate-rows',
  imports: [Amount, DayPipe, Icon, RouterLink, SingleClick],
  templateUrl: './duplicate-rows.html',
  styleUrl: './duplicate-rows.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DuplicateRows {
  private readonly store = inject(Store);
  private readonly all = this.store.selectSignal(duplicatesFeature.selectPairs);
  private readonly count = this.store.selectSignal(duplicatesFeature.selectCount);

  /** The most pairs to show. The rest are on the Review page. */
  readonly limit = input<number>();
  /** Shows only the pair that this entry is in. */
  readonly entryId = input<number>();
  readonly reading = this.store.selectSignal(duplicatesFeature.selectList);

  protected readonly icon = CopyCheck;
  protected readonly reasons = REASONS;
  protected readonly origins = ORIGINS;
  protected readonly plural = plural;
  protected readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  protected readonly pairs = computed(() => {
    const id = this.entryId();
    return this.all()
      .filter(({ sides }) => id === undefined || sides.some(({ entryId }) => entryId === id))
      .slice(0, this.limit());
  });
  protected readonly moreCount = computed(() => (this.limit() ? this.count() - this.pairs().length : 0));

  constructor() {
    watchDuplicates();
  }

  protected merge({ entryId, other }: Pair): void {
    this.store.dispatch(DuplicateActions.mergeRequested({ entryId, other }));
  }

  protected keepBoth({ entryId, other }: Pair): void {
    this.store.dispatch(DuplicateActions.bothKept({ entryId, other }));
  }
}
