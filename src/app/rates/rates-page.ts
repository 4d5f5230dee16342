import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  input,
  linkedSignal,
  untracked,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { isIsoDate } from '@contract/dates';
import type { Rate, RateOrigin } from '@contract/rates';
import { Store } from '@ngrx/store';
import { ArrowRightLeft, Pencil, Trash2 } from 'lucide';
import { selectCurrencies } from '../book/book-state';
import { EmptyState } from '../ui/empty-state';
import { DayPipe } from '../ui/format/day-pipe';
import { CURRENCY, LOCALE, TODAY } from '../ui/format/locale';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { SingleClick } from '../ui/single-click';
import { type RateDraft, RateForm } from './rate-form';
import { RateSourceForm } from './rate-source-form';
import { RatesPageActions } from './state/rates-actions';
import { RATES_PER_PAGE } from './state/rates-client';
import { ratesFeature } from './state/rates-state';

const ORIGINS: Readonly<Record<RateOrigin, string>> = {
  own: 'Typed',
  exchange: 'Your exchange',
  published: 'Published',
};

@Component({
  selector: 'cash-rates-page',
  imports: [DayPipe, EmptyState, Icon, LoadError, RateForm, RateSourceForm, RouterLink, SingleClick],
  templateUrl: './rates-page.html',
  styles: `
    .editing {
      display: grid;
      gap: var(--space-3);
      padding: 0 var(--space-4) var(--space-2);
    }
    .tools {
      width: 1%;
      white-space: nowrap;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RatesPage {
  private readonly store = inject(Store);
  private readonly locale = inject(LOCALE);
  private readonly today = inject(TODAY);
  private readonly inUse = this.store.selectSignal(selectCurrencies);
  private readonly form = viewChild(RateForm);

  /** From the URL, as is `date`: the rate that a total lacks. */
  readonly currency = input<string>();
  readonly date = input<string>();

  protected readonly icons = { ArrowRightLeft, Pencil, Trash2 };
  protected readonly origins = ORIGINS;
  protected readonly pageSize = RATES_PER_PAGE;
  protected readonly bookCurrency = inject(CURRENCY);
  protected readonly rates = this.store.selectSignal(ratesFeature.selectRates);
  protected readonly currencies = computed(() => this.inUse().slice(1));
  protected readonly shown = computed(
    () => this.currencies().find((code) => code === this.currency()) ?? this.currencies()[0],
  );
  protected readonly offset = linkedSignal({ source: this.shown, computation: () => 0 });
  protected readonly missingFrom = computed(
    () =>
      this.rates().value?.overview.currencies.find(({ currency }) => currency === this.shown())?.missingFrom,
  );
  protected readonly draft = linkedSignal({
    source: () => [this.shown(), this.date() ?? ''] as const,
    computation: ([, date]): RateDraft => ({
      date: isIsoDate(date) ? date : untracked(this.today),
      rate: '',
    }),
  });

  constructor() {
    effect(() => {
      const [currency, offset] = [this.shown(), this.offset()];
      if (currency)
        untracked(() => this.store.dispatch(RatesPageActions.opened({ view: { currency, offset } })));
    });
    inject(DestroyRef).onDestroy(() => this.store.dispatch(RatesPageActions.closed()));
  }

  protected write(rate: string): string {
    return Number(rate).toLocaleString(this.locale, { maximumSignificantDigits: 8 });
  }

  protected edit({ date, rate }: RateDraft): void {
    this.draft.set({ date, rate });
    this.form()?.focus();
  }

  protected remove(rate: Rate): void {
    this.store.dispatch(RatesPageActions.rateRemoved({ rate }));
  }

  protected retry(): void {
    this.store.dispatch(RatesPageActions.retried());
  }
}
