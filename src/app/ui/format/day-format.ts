import { inject, Injectable } from '@angular/core';
import { dateParts, type IsoDate } from '@contract/dates';
import { LOCALE, TODAY } from './locale';

/** `short` leaves out the year where it is this year. */
export type DayStyle = 'short' | 'medium' | 'long' | 'month' | 'longMonth' | 'weekday';

const OPTIONS: Record<DayStyle, Intl.DateTimeFormatOptions> = {
  short: { day: 'numeric', month: 'short' },
  medium: { day: 'numeric', month: 'short', year: 'numeric' },
  long: { dateStyle: 'full' },
  weekday: { weekday: 'short' },
  longMonth: { month: 'long', year: 'numeric' },
  month: { month: 'short', year: 'numeric' },
};

@Injectable({ providedIn: 'root' })
export class DayFormat {
  private readonly locale = inject(LOCALE);
  private readonly today = inject(TODAY);
  private readonly formats = new Map<DayStyle, Intl.DateTimeFormat>();

  format(date: IsoDate, style: DayStyle = 'medium'): string {
    const needsYear = style === 'short' && dateParts(date).year !== dateParts(this.today()).year;
    return this.formatOf(needsYear ? 'medium' : style).format(new Date(date));
  }

  private formatOf(style: DayStyle): Intl.DateTimeFormat {
    // A bare date is read as midnight UTC, so any other zone could show the day before.
    const format =
      this.formats.get(style) ?? new Intl.DateTimeFormat(this.locale, { ...OPTIONS[style], timeZone: 'UTC' });
    this.formats.set(style, format);
    return format;
  }
}
