import { inject, Pipe, type PipeTransform } from '@angular/core';
import { LOCALE } from './locale';

/** A timestamp, by this device's clock. */
@Pipe({ name: 'moment' })
export class MomentPipe implements PipeTransform {
  private readonly locale = inject(LOCALE);

  transform(timestamp: string, style: 'full' | 'time' = 'full'): string {
    return new Date(timestamp).toLocaleString(this.locale, {
      dateStyle: style === 'full' ? 'medium' : undefined,
      timeStyle: 'short',
    });
  }
}
