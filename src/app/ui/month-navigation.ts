import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type Params, RouterLink } from '@angular/router';
import { addToMonthName, isMonthName } from '@contract/dates';
import { ChevronLeft, ChevronRight } from 'lucide';
import { DayPipe } from './format/day-pipe';
import { Icon } from './icon';

/** Steps through months by the URL's `month`, so that reload and Back work. */
@Component({
  selector: 'cash-month-navigation',
  imports: [DayPipe, Icon, RouterLink],
  template: `
    <a
      class="button ghost icon"
      aria-label="Previous month"
      queryParamsHandling="merge"
      [routerLink]="[]"
      [queryParams]="away(-1)"
      ><cash-icon [icon]="icons.ChevronLeft"
    /></a>
    <h2 aria-live="polite">{{ month() + '-01' | day: 'longMonth' }}</h2>
    <a
      class="button ghost icon"
      aria-label="Next month"
      queryParamsHandling="merge"
      [routerLink]="[]"
      [queryParams]="away(1)"
      ><cash-icon [icon]="icons.ChevronRight"
    /></a>
    @if (month() !== current()) {
      <a class="button small" queryParamsHandling="merge" [routerLink]="[]" [queryParams]="{ month: null }"
        >Today</a
      >
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 2px;
    }
    h2 {
      min-width: 8.5em;
      text-align: center;
    }
  `,
  host: { role: 'navigation', 'aria-label': 'Month' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MonthNavigation {
  /** As `YYYY-MM`. */
  readonly month = input.required<string>();
  readonly current = input.required<string>();

  protected readonly icons = { ChevronLeft, ChevronRight };

  protected away(months: number): Params {
    const month = addToMonthName(this.month(), months);
    return { month: isMonthName(month) ? month : this.month() };
  }
}
