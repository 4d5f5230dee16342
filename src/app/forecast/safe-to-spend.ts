import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { SafeToSpendLine } from '@contract/forecast';
import { Store } from '@ngrx/store';
import { MissingRates } from '../book/missing-rates';
import { Amount } from '../ui/amount';
import { DayPipe } from '../ui/format/day-pipe';
import { forecastFeature } from './state/forecast-state';
import { watchOutlook } from './state/provide-forecast';

const NOTES: Readonly<Record<SafeToSpendLine['kind'], string>> = {
  account: 'free',
  overspent: 'overspent',
  cardCredit: 'credit on the card',
  recorded: 'recorded ahead',
  scheduled: '',
  cardPayment: 'card payment',
};

/**
 * The overview's card with what is safe to spend until the next main income, and the lines
 * that add up to it.
 */
@Component({
  selector: 'cash-safe-to-spend',
  imports: [Amount, DayPipe, MissingRates, RouterLink],
  templateUrl: './safe-to-spend.html',
  styleUrl: './safe-to-spend.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SafeToSpend {
  protected readonly notes = NOTES;
  protected readonly outlook = inject(Store).selectSignal(forecastFeature.selectOutlook);

  constructor() {
    watchOutlook();
  }

  protected pathOf({ scheduleId, accountId }: SafeToSpendLine): string {
    if (scheduleId !== null) return '/schedules';
    return accountId === null ? '/transactions' : `/accounts/${accountId}`;
  }
}
