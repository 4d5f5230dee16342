import { inject, Pipe, type PipeTransform } from '@angular/core';
import { endOfMonth, startOfMonth } from '@contract/dates';
import type { Period } from '@contract/reports';
import { DayFormat } from '../ui/format/day-format';
import { TODAY } from '../ui/format/locale';

/**
 * Shows a calendar month by its name, even the running month. Shows any other period, such as a month that
 * starts on payday, by its first and last day.
 */
@Pipe({ name: 'monthName' })
export class MonthNamePipe implements PipeTransform {
  private readonly days = inject(DayFormat);
  private readonly today = inject(TODAY);

  transform({ from, to }: Period): string {
    const isCalendarMonth = from === startOfMonth(to) && [endOfMonth(from), this.today()].includes(to);
    if (isCalendarMonth) return this.days.format(from, 'month');
    return `${this.days.format(from, 'short')} – ${this.days.format(to, 'short')}`;
  }
}
