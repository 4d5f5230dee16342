import { CdkFixedSizeVirtualScroll, CdkVirtualForOf, CdkVirtualScrollViewport } from '@angular/cdk/scrolling';
import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import type { RowAction } from '@contract/imports';
import { BookWords } from '../../transactions';
import { Amount } from '../../ui/amount';
import { DayPipe } from '../../ui/format/day-pipe';
import { CURRENCY } from '../../ui/format/locale';
import { Viewport } from '../../ui/viewport';
import { explain, optionsFor, passes, type RowFilter, type RowLine, type RowOption } from './row-lines';

const FILTERS: readonly { filter: RowFilter; label: string }[] = [
  { filter: 'all', label: 'All' },
  { filter: 'offered', label: 'To check' },
  { filter: 'add', label: 'New' },
  { filter: 'match', label: 'Matched' },
  { filter: 'skip', label: 'Skipped' },
];
const MAX_ROWS_IN_VIEW = 9.5;

@Component({
  selector: 'cash-preview-rows',
  imports: [Amount, CdkFixedSizeVirtualScroll, CdkVirtualForOf, CdkVirtualScrollViewport, DayPipe],
  templateUrl: './preview-rows.html',
  styleUrl: './preview-rows.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PreviewRows {
  private readonly currency = inject(CURRENCY);
  private readonly words = inject(BookWords);
  private readonly viewport = inject(Viewport);

  readonly lines = input.required<readonly RowLine[]>();
  readonly chosen = output<{ row: number; action: RowAction | null }>();

  protected readonly filter = signal<RowFilter>('all');
  protected readonly filters = computed(() =>
    FILTERS.map((tab) => ({
      ...tab,
      count: this.lines().filter((line) => passes(tab.filter, line)).length,
    })).filter(({ filter, count }) => filter !== 'offered' || count > 0),
  );
  protected readonly shown = computed(() => this.lines().filter((line) => passes(this.filter(), line)));
  protected readonly rowHeight = computed(() => (this.viewport.isPhone() ? 88 : 46));
  protected readonly height = computed(
    () => Math.min(this.lines().length, MAX_ROWS_IN_VIEW) * this.rowHeight(),
  );

  protected readonly optionsFor = optionsFor;
  protected readonly indexOf = (_: number, { index }: RowLine): number => index;

  protected explain(line: RowLine): string {
    return explain(line, this.words, this.currency());
  }

  protected isTaken({ action }: RowOption, line: RowLine): boolean {
    return action === null ? line.isUndecided : action === line.action && !line.isUndecided;
  }

  protected choose(line: RowLine, position: number): void {
    this.chosen.emit({ row: line.index, action: optionsFor(line)[position]?.action ?? null });
  }
}
