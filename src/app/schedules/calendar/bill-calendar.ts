import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  output,
} from '@angular/core';
import { dateParts, isMonthName, monthNameOf } from '@contract/dates';
import { groupBy } from '@contract/lists';
import type { CalendarItem } from '@contract/schedules';
import { Store } from '@ngrx/store';
import { Check, Download } from 'lucide';
import { selectKnownAccounts } from '../../book/book-state';
import { MissingRates } from '../../book/missing-rates';
import { DayPipe } from '../../ui/format/day-pipe';
import { LOCALE, TODAY } from '../../ui/format/locale';
import { MoneyPipe } from '../../ui/format/money-pipe';
import { Icon } from '../../ui/icon';
import { LoadError } from '../../ui/load-error';
import { MonthNavigation } from '../../ui/month-navigation';
import { outline } from '../outline';
import { CalendarActions } from '../state/schedules-actions';
import { daysAround, firstWeekdayOf } from './calendar-days';
import { calendarFeature } from './calendar-state';

/** A month of what is scheduled. On a phone it lists only the days that have something. */
@Component({
  selector: 'cash-bill-calendar',
  imports: [DayPipe, Icon, LoadError, MissingRates, MoneyPipe, MonthNavigation],
  templateUrl: './bill-calendar.html',
  styleUrl: './bill-calendar.scss',
  host: { class: 'card flush', role: 'region', 'aria-label': 'Calendar' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BillCalendar {
  private readonly store = inject(Store);
  private readonly locale = inject(LOCALE);
  private readonly known = this.store.selectSignal(selectKnownAccounts);

  /** As `YYYY-MM`. Anything else shows this month. */
  readonly month = input<string>();
  readonly chosen = output<CalendarItem>();

  protected readonly icons = { Check, Download };
  protected readonly today = inject(TODAY);
  protected readonly calendar = this.store.selectSignal(calendarFeature.selectCalendar);
  protected readonly currentMonth = computed(() => monthNameOf(this.today(), 1));
  protected readonly shownMonth = computed(() => {
    const asked = this.month() ?? '';
    return isMonthName(asked) ? asked : this.currentMonth();
  });
  protected readonly days = computed(() => {
    const items = groupBy(this.calendar().value?.items ?? [], ({ date }) => date);
    return daysAround(this.shownMonth(), firstWeekdayOf(this.locale)).map((date) => ({
      date,
      number: dateParts(date).day,
      isInMonth: date.startsWith(this.shownMonth()),
      bills: (items.get(date) ?? []).map((item) => ({
        item,
        ...outline(item.transaction, this.known()),
        state: this.stateOf(item),
      })),
    }));
  });

  constructor() {
    this.store.dispatch(() => CalendarActions.opened({ month: this.shownMonth() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(CalendarActions.closed()));
  }

  protected retry(): void {
    this.store.dispatch(CalendarActions.retried());
  }

  private stateOf({ state, date }: CalendarItem): CalendarItem['state'] | 'due' {
    return state === 'open' && date <= this.today() ? 'due' : state;
  }
}
