import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Figure, SpendingReport } from '@contract/reports';
import { DayPipe } from '../../ui/format/day-pipe';
import { FigureLink } from '../figure-link';
import { NothingToReport } from '../nothing-to-report';

/** How spending has moved, in words or percent. Empty where there is nothing to compare. */
export function describeChange(now: Figure, before: Figure | null): string {
  if (!before || before.amount < 0) return '';
  if (before.amount === 0) return now.amount > 0 ? 'new' : '';
  const percent = Math.round((100 * (now.amount - before.amount)) / before.amount);
  return percent === 0 ? 'same' : `${percent > 0 ? '↑' : '↓'} ${Math.abs(percent)}%`;
}

@Component({
  selector: 'cash-spending-view',
  imports: [DayPipe, FigureLink, NothingToReport, RouterLink],
  templateUrl: './spending-view.html',
  styleUrls: ['./view.scss', './spending-view.scss'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SpendingView {
  readonly report = input.required<SpendingReport>();

  protected readonly groupings = { pot: 'Pot', payee: 'Payee', tag: 'Tag' };
  protected readonly choices = ['pot', 'payee', 'tag'] as const;
  protected readonly change = computed(() =>
    describeChange(this.report().spending, this.report().previousSpending),
  );
  protected readonly rows = computed(() => {
    const { by, items } = this.report();
    // Untagged spending would dwarf every tag, so what has no name comes last and has no bar.
    const named = items.filter(({ name }) => name !== null);
    const largest = Math.max(
      1,
      ...named.flatMap((item) => [item.spending.amount, item.previousSpending?.amount ?? 0]),
    );
    return [...named, ...items.filter(({ name }) => name === null)].map(
      ({ name, spending, previousSpending }) => {
        const lengthOf = (figure: Figure | null): number =>
          name === null ? 0 : Math.max(0, (100 * (figure?.amount ?? 0)) / largest);
        return {
          label: name === null ? `No ${by}` : `${by === 'tag' ? '#' : ''}${name}`,
          spending,
          previousSpending,
          change: describeChange(spending, previousSpending),
          length: lengthOf(spending),
          previousLength: lengthOf(previousSpending),
        };
      },
    );
  });
}
