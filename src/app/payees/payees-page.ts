import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import type { PayeeTotals, PayeeTotalsQuery } from '@contract/payees';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { Contact, Merge, Pencil } from 'lucide';
import { debounceTime } from 'rxjs';
import { selectAccountsById } from '../book/book-state';
import { MissingRates } from '../book/missing-rates';
import { Dialogs } from '../ui/dialog/dialogs';
import { EmptyState } from '../ui/empty-state';
import { DayPipe } from '../ui/format/day-pipe';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { DefaultPotDialog } from './default-pot-dialog';
import { RenameDialog } from './rename-dialog';
import { PayeesPageActions } from './state/payees-actions';
import { payeesFeature } from './state/payees-state';

const PAGE_SIZE = 100;
const TYPING_PAUSE_MS = 200;
const SORTS = ['name', 'count', 'lastDate', 'spent'] as const;

@Component({
  selector: 'cash-payees-page',
  imports: [
    DayPipe,
    EmptyState,
    Icon,
    LoadError,
    MissingRates,
    MoneyPipe,
    NgTemplateOutlet,
    ReactiveFormsModule,
    RouterLink,
  ],
  templateUrl: './payees-page.html',
  styleUrl: './payees-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PayeesPage {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);

  // From the URL.
  readonly q = input<string>();
  readonly sort = input<string>();
  readonly offset = input<string>();

  protected readonly icons = { Contact, Merge, Pencil };
  protected readonly plural = plural;
  protected readonly page = this.store.selectSignal(payeesFeature.selectPage);
  protected readonly accounts = this.store.selectSignal(selectAccountsById);
  protected readonly search = new FormControl(inject(ActivatedRoute).snapshot.queryParamMap.get('q'));
  /** By name. A selection outlasts a search, so that payees with unlike names can be merged. */
  protected readonly selected = signal<ReadonlyMap<string, PayeeTotals>>(new Map());
  protected readonly query = computed((): PayeeTotalsQuery => ({
    q: this.q() ?? '',
    sort: SORTS.find((known) => known === this.sort()) ?? 'name',
    offset: /^\d{1,9}$/.test(this.offset() ?? '') ? Number(this.offset()) : 0,
    limit: PAGE_SIZE,
  }));

  constructor() {
    const router = inject(Router);
    this.store.dispatch(() => PayeesPageActions.opened({ query: this.query() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(PayeesPageActions.closed()));
    this.search.valueChanges.pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed()).subscribe((text) => {
      const queryParams = { q: text === '' ? null : text, offset: null };
      void router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl: true });
    });
  }

  protected toggle(payee: PayeeTotals): void {
    const selected = new Map(this.selected());
    if (!selected.delete(payee.name)) selected.set(payee.name, payee);
    this.selected.set(selected);
  }

  protected merge(): void {
    this.rename([...this.selected().values()]);
  }

  protected rename(payees: readonly PayeeTotals[]): void {
    this.dialogs
      .open<string>(RenameDialog, { data: payees, size: 'small' })
      .closed.subscribe((name) => name && this.selected.set(new Map()));
  }

  protected chooseDefaultPot(payee: PayeeTotals): void {
    this.dialogs.open(DefaultPotDialog, { data: payee, size: 'small' });
  }

  protected retry(): void {
    this.store.dispatch(PayeesPageActions.retried());
  }
}
