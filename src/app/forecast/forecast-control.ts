import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { addMonths } from '@contract/dates';
import type { ForecastBasis } from '@contract/forecast';
import { Store } from '@ngrx/store';
import type { BalanceOwner } from '../book/graph/history-client';
import type { ForecastPoint } from '../ui/chart/forecast-point';
import { TODAY } from '../ui/format/locale';
import { ForecastActions } from './state/forecast-actions';
import { forecastFeature } from './state/forecast-state';

const REACHES = [
  { key: 'none', label: 'No forecast', months: 0 },
  { key: '1m', label: '1 month ahead', months: 1 },
  { key: '3m', label: '3 months ahead', months: 3 },
  { key: '6m', label: '6 months ahead', months: 6 },
  { key: '1y', label: '1 year ahead', months: 12 },
] as const;
const [NO_REACH, , USUAL_REACH] = REACHES;

/**
 * Chooses how far a balance graph looks ahead, through the URL's `ahead` and `basis`, and supplies the
 * forecast's `points`. A page can have only one such control.
 */
@Component({
  selector: 'cash-forecast-control',
  template: `
    @if (forecast().problem; as problem) {
      <span class="badge warning" [title]="problem.detail">The forecast could not be loaded</span>
    } @else {
      <select #select aria-label="Forecast" (change)="choose(select.value)">
        @for (option of reaches; track option.key) {
          <option [value]="option.key" [selected]="option === reach()">{{ option.label }}</option>
        }
      </select>
      @if (reach().months > 0 || basis() === 'scheduled') {
        <label class="check small">
          <input
            #only
            type="checkbox"
            [checked]="basis() === 'scheduled'"
            (change)="limitToSchedules(only.checked)"
          />
          Scheduled only
          @if (forecast().value?.rough) {
            <span
              class="badge"
              title="With under two months of history, your goals stand in for your usual spending."
              >Rough</span
            >
          }
        </label>
      }
    }
  `,
  styles: `
    @use 'breakpoints' as *;
    :host {
      display: grid;
      gap: 2px;

      @include phone {
        flex: 1 1 auto;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ForecastControl {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly today = inject(TODAY);
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap);

  readonly owner = input<BalanceOwner>('book');

  protected readonly reaches = REACHES;
  protected readonly forecast = this.store.selectSignal(forecastFeature.selectForecast);
  protected readonly basis = computed((): ForecastBasis =>
    this.query()?.get('basis') === 'scheduled' ? 'scheduled' : 'likely',
  );
  // A flat forecast is hidden unless the user asks for it, since it would only take room from the past.
  protected readonly reach = computed(() => {
    const points = this.forecast().value?.points ?? [];
    const moves = points.some(({ balance }) => balance !== points[0]?.balance);
    return REACHES.find(({ key }) => key === this.query()?.get('ahead')) ?? (moves ? USUAL_REACH : NO_REACH);
  });

  readonly points = computed((): ForecastPoint[] => {
    const [today, to] = [this.today(), addMonths(this.today(), this.reach().months)];
    const { points = [], band = [] } = this.forecast().value ?? {};
    const ranges = new Map(band.map((range) => [range.date, range]));
    return points
      .filter(({ date }) => date > today && date <= to)
      .map((point) => ({ ...point, ...ranges.get(point.date) }));
  });

  constructor() {
    this.store.dispatch(() => ForecastActions.shown({ owner: this.owner(), basis: this.basis() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(ForecastActions.hidden()));
  }

  protected choose(ahead: string): void {
    void this.router.navigate([], { queryParams: { ahead }, queryParamsHandling: 'merge' });
  }

  protected limitToSchedules(isLimited: boolean): void {
    const basis = isLimited ? 'scheduled' : null;
    void this.router.navigate([], { queryParams: { basis }, queryParamsHandling: 'merge' });
  }
}
