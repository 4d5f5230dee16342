import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  input,
  linkedSignal,
  viewChildren,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { SquareArrowOutUpRight } from 'lucide';
import { BookWords, outlineEntry } from '../transactions';
import { Amount } from '../ui/amount';
import { DayPipe } from '../ui/format/day-pipe';
import { Icon } from '../ui/icon';
import { ReconciliationPageActions } from './state/reconciliation-actions';
import { reconciliationFeature } from './state/reconciliation-state';
import { explainsDifference, type Worksheet } from './state/worksheet';

const PAGE_STEP = 10;
const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_STEP,
  PageUp: -PAGE_STEP,
  End: Infinity,
  Home: -Infinity,
};

/** The open rows, to tick. The list is one stop for Tab, and the arrow keys move within it. */
@Component({
  selector: 'cash-tick-list',
  imports: [Amount, DayPipe, Icon, RouterLink],
  templateUrl: './tick-list.html',
  styleUrl: './tick-list.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TickList {
  private readonly store = inject(Store);
  private readonly words = inject(BookWords);
  private readonly boxes = viewChildren<ElementRef<HTMLInputElement>>('box');
  private lastTicked: number | null = null;

  readonly sheet = input.required<Worksheet>();
  /** This name is left out of the rows, since every row is in this account. */
  readonly accountName = input.required<string>();

  protected readonly openIcon = SquareArrowOutUpRight;
  protected readonly canShowMore = this.store.selectSignal(reconciliationFeature.selectCanShowMore);
  protected readonly olderLabel = computed(() => plural(this.sheet().older.count, 'older row'));
  protected readonly rows = computed(() =>
    this.sheet().rows.map((row) => ({
      ...row,
      outline: outlineEntry(row.entry, this.words),
      isSuspect: explainsDifference(row, this.sheet().difference),
    })),
  );
  protected readonly current = linkedSignal<number, number>({
    source: () => this.sheet().rows.length,
    computation: (length, previous) => Math.max(Math.min(previous?.value ?? 0, length - 1), 0),
  });

  /** With Shift, all rows from the last toggled row to this row get this row's new state. */
  protected toggle(index: number, withShift = false): void {
    const { rows } = this.sheet();
    const anchor = withShift ? (this.lastTicked ?? index) : index;
    const ids = rows.slice(Math.min(anchor, index), Math.max(anchor, index) + 1).map(({ entry }) => entry.id);
    this.store.dispatch(ReconciliationPageActions.rowsTicked({ ids, ticked: !rows[index]?.isTicked }));
    this.lastTicked = index;
  }

  protected move(event: KeyboardEvent, index: number): void {
    const step = event.key === 'Enter' ? 1 : STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (event.key === 'Enter') this.toggle(index);
    const boxes = this.boxes();
    boxes[Math.max(Math.min(index + step, boxes.length - 1), 0)]?.nativeElement.focus();
  }

  protected tickAll(ticked: boolean): void {
    this.store.dispatch(ReconciliationPageActions.allTicked({ ticked }));
  }

  protected tickOlder(ticked: boolean): void {
    this.store.dispatch(ReconciliationPageActions.olderTicked({ ticked }));
  }

  protected showMore(): void {
    this.store.dispatch(ReconciliationPageActions.moreRequested());
  }
}
