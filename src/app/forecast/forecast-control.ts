import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import type { BalancePoint } from '@contract/book';
import { addMonths } from '@contract/dates';
import { Store } from '@ngrx/store';
import type { BalanceOwner } from '../book/graph/history-client';
import { TODAY } from '../ui/locale';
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

/** Chooses how far a balance graph looks ahead, in the URL's `ahead`, and gives it the `points`. One to a page. */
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
      @if (points().length > 0) {
        <span class="muted small desktop-only">From recurring transactions only</span>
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
  protected readonly forecast = this.store.selectSignal(forecastFeature.selectPoints);
  // Unless the user asks, a flat line is not worth the room that it takes from the past.
  protected readonly reach = computed(() => {
    const points = this.forecast().value ?? [];
    const moves = points.some(({ balance }) => balance !== points[0]?.balance);
    return REACHES.find(({ key }) => key === this.query()?.get('ahead')) ?? (moves ? USUAL_REACH : NO_REACH);
  });

  readonly points = computed((): BalancePoint[] => {
    const [today, to] = [this.today(), addMonths(this.today(), this.reach().months)];
    return (this.forecast().value ?? []).filter(({ date }) => date > today && date <= to);
  });

  constructor() {
    this.store.dispatch(() => ForecastActions.shown({ owner: this.owner() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(ForecastActions.hidden()));
  }

  protected choose(ahead: string): void {
    void this.router.navigate([], { queryParams: { ahead }, queryParamsHandling: 'merge' });
  }
}
