import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { realAccountCurrency } from '@contract/currencies';
import type { Entry } from '@contract/entries';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { CircleCheck } from 'lucide';
import { DuplicateRows, duplicatesFeature } from '../../duplicates';
import { RuleOffer } from '../../rules';
import { BookWords } from '../../transactions';
import { Amount } from '../../ui/amount';
import { EmptyState } from '../../ui/empty-state';
import { DayPipe } from '../../ui/format/day-pipe';
import { COMMAND_KEY } from '../../ui/keyboard';
import { LoadError } from '../../ui/load-error';
import { SingleClick } from '../../ui/single-click';
import { ReviewPageActions } from './review-actions';
import { ReviewChoicePicker } from './review-choice-picker';
import { amountOf, titleOf } from './review-choices';
import { reviewFeature } from './review-state';

@Component({
  selector: 'cash-review-page',
  imports: [
    Amount,
    DayPipe,
    DuplicateRows,
    EmptyState,
    LoadError,
    RouterLink,
    RuleOffer,
    SingleClick,
    ReviewChoicePicker,
  ],
  templateUrl: './review-page.html',
  styleUrl: './review-page.scss',
  host: { class: 'page fill' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewPage {
  private readonly store = inject(Store);
  private readonly words = inject(BookWords);
  private readonly picker = viewChild(ReviewChoicePicker);

  protected readonly doneIcon = CircleCheck;
  protected readonly commandKey = COMMAND_KEY;
  protected readonly amountOf = amountOf;
  protected readonly titleOf = titleOf;
  protected readonly plural = plural;
  protected readonly list = this.store.selectSignal(reviewFeature.selectList);
  protected readonly items = this.store.selectSignal(reviewFeature.selectItems);
  protected readonly current = this.store.selectSignal(reviewFeature.selectCurrent);
  protected readonly leftCount = this.store.selectSignal(reviewFeature.selectLeftCount);
  protected readonly doubtCount = this.store.selectSignal(duplicatesFeature.selectCount);
  protected readonly currentId = computed(() => this.current()?.entry.id);

  constructor() {
    this.load();
    inject(DestroyRef).onDestroy(() => this.store.dispatch(ReviewPageActions.closed()));
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      if (this.currentId()) host.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
    });
  }

  protected load(): void {
    this.store.dispatch(ReviewPageActions.opened());
  }

  protected bankOf({ bankMovements: [movement] }: Entry): string {
    return movement ? this.words.realAccount(movement.realAccountId) : '';
  }

  protected currencyOf({ bankMovements: [movement] }: Entry): string {
    return realAccountCurrency(this.words.known(), movement?.realAccountId);
  }

  protected select(id: number): void {
    this.store.dispatch(ReviewPageActions.rowSelected({ id }));
    this.focusPicker();
  }

  protected focusPicker(): void {
    this.picker()?.focus();
  }

  protected keepAll(): void {
    const [first, ...others] = this.items().map(({ entry }) => entry);
    if (first)
      this.store.dispatch(
        ReviewPageActions.decided({ entries: [first, ...others], reviewChoice: { kind: 'keep' } }),
      );
  }
}
