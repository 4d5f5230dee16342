import { inject, Pipe, type PipeTransform } from '@angular/core';
import type { IsoDate } from '@contract/dates';
import { DayFormat, type DayStyle } from './day-format';

@Pipe({ name: 'day' })
export class DayPipe implements PipeTransform {
  private readonly days = inject(DayFormat);

  transform(date: IsoDate, style?: DayStyle): string {
    return this.days.format(date, style);
  }
}
