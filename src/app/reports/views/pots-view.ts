import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal } from '@angular/core';
import type { PotsReport } from '@contract/reports';
import { ChevronLeft, ChevronRight } from 'lucide';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { Icon } from '../../ui/icon';
import { Viewport } from '../../ui/viewport';
import { FigureLink } from '../figure-link';
import { MonthNamePipe } from '../month-name-pipe';
import { NothingToReport } from '../nothing-to-report';

/** As many months as fit side by side, starting with the latest. */
@Component({
  selector: 'cash-pots-view',
  imports: [CurrencyScope, FigureLink, Icon, MoneyPipe, MonthNamePipe, NothingToReport],
  templateUrl: './pots-view.html',
  styleUrls: ['./view.scss', './pots-view.scss'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PotsView {
  private readonly viewport = inject(Viewport);

  readonly report = input.required<PotsReport>();

  private readonly frame = computed(() => `${this.report().from} ${this.report().to}`);
  private readonly width = computed(() => (this.viewport.isPhone() ? 1 : 3));
  /** By how many months the user has gone back. A new reading of the same time frame keeps the place. */
  private readonly stepsBack = linkedSignal({ source: this.frame, computation: () => 0 });
  private readonly mostStepsBack = computed(() => Math.max(0, this.report().months.length - this.width()));

  protected readonly icons = { ChevronLeft, ChevronRight };
  protected readonly hasEarlier = computed(() => this.stepsBack() < this.mostStepsBack());
  protected readonly hasLater = computed(() => this.stepsBack() > 0);
  protected readonly months = computed(() => this.inView(this.report().months));
  protected readonly groups = computed(() => {
    const pots = this.report().pots.map((pot) => ({ ...pot, months: this.inView(pot.months) }));
    const names = new Set(pots.map(({ potGroup }) => potGroup));
    return [...names].map((name) => ({ name, pots: pots.filter(({ potGroup }) => potGroup === name) }));
  });

  protected readonly hasCapital = computed(() =>
    this.report().pots.some(({ months }) => this.inView(months).some(({ capital }) => capital)),
  );

  protected goBack(steps: number): void {
    this.stepsBack.update((back) => Math.max(0, Math.min(back + steps, this.mostStepsBack())));
  }

  private inView<Month>(months: readonly Month[]): Month[] {
    const start = Math.max(0, this.mostStepsBack() - this.stepsBack());
    return months.slice(start, start + this.width());
  }
}
