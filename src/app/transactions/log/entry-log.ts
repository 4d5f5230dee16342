import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  input,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, type Params, Router } from '@angular/router';
import { currencyOfLog } from '@contract/currencies';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { ReceiptText, SearchX } from 'lucide';
import { spendFrom } from '../../book/accounts/money-moves';
import { selectKnownAccounts, selectRealAccountsById } from '../../book/book-state';
import { MissingRates } from '../../book/missing-rates';
import { watchDuplicates } from '../../duplicates';
import { EmptyState } from '../../ui/empty-state';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { isTyping } from '../../ui/keyboard';
import { LoadError } from '../../ui/load-error';
import { DetailsPane } from '../details/details-pane';
import { EditorLauncher } from '../editor/editor-launcher';
import {
  FILTER_NAMES,
  fromParams,
  type LogQuery,
  readWholeNumber,
  toQueryString,
} from '../entries/log-filter';
import { LogToolbar } from './filter/log-toolbar';
import { LogGrid } from './grid/log-grid';
import { LogStatus } from './log-status';
import { LogActions, LogApiActions } from './state/log-actions';
import { logFeature } from './state/log-state';

/** The log, filling the height it is given. Its filters and its open entry live in the page's URL. */
@Component({
  selector: 'cash-entry-log',
  imports: [CurrencyScope, DetailsPane, EmptyState, LoadError, LogGrid, LogStatus, LogToolbar, MissingRates],
  templateUrl: './entry-log.html',
  styleUrl: './entry-log.scss',
  host: { class: 'card flush', '(document:keydown)': 'onPageKey($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EntryLog {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  private readonly editor = inject(EditorLauncher);

  /** Filters that the page sets and the user can't remove. */
  readonly scope = input<LogQuery>({});

  private readonly params = toSignal(this.route.queryParams, { requireSync: true });
  private readonly toolbar = viewChild.required(LogToolbar);
  protected readonly grid = viewChild(LogGrid);

  protected readonly icons = { ReceiptText, SearchX };
  protected readonly filter = computed((): LogQuery => ({ ...fromParams(this.params()), ...this.scope() }), {
    equal: (a, b) => toQueryString(a) === toQueryString(b),
  });
  protected readonly isFiltered = computed(() =>
    Object.keys(this.filter()).some((name) => !(name in this.scope())),
  );
  private readonly known = this.store.selectSignal(selectKnownAccounts);
  protected readonly currency = computed(() => currencyOfLog(this.known(), this.filter()));
  protected readonly openId = computed(() => readWholeNumber(String(this.params()['entry'])));
  protected readonly selecting = signal(false);
  protected readonly summary = this.store.selectSignal(logFeature.selectSummary);
  protected readonly problem = this.store.selectSignal(logFeature.selectProblem);

  constructor() {
    watchDuplicates();
    effect(() => {
      const filter = this.filter();
      untracked(() => this.store.dispatch(LogActions.filtered({ filter })));
    });
    inject(DestroyRef).onDestroy(() => this.store.dispatch(LogActions.closed()));
    inject(Actions)
      .pipe(ofType(LogApiActions.entriesDeleted), takeUntilDestroyed())
      .subscribe(({ ids }) => {
        if (ids.includes(this.openId() ?? 0)) this.open(undefined);
      });
  }

  /** Setting a parameter is a step for Back. Refining it, as typing does, is not. */
  protected change(queryParams: Params): void {
    const replaceUrl = Object.entries(queryParams).every(
      ([name, value]) => value !== null && name in this.params(),
    );
    void this.router.navigate([], {
      relativeTo: this.route,
      queryParams,
      queryParamsHandling: 'merge',
      replaceUrl,
    });
  }

  protected open(id: number | undefined): void {
    if (id === this.openId()) return;
    this.change({ entry: id ?? null });
    if (id === undefined) this.grid()?.focus();
  }

  protected clearFilters(): void {
    this.change(Object.fromEntries(FILTER_NAMES.map((name) => [name, null])));
  }

  protected add(): void {
    const { realAccountId = 0, accountId = this.realAccounts().get(realAccountId)?.accountId } = this.scope();
    this.editor.add(accountId ? spendFrom(accountId) : {});
  }

  protected retry(): void {
    this.store.dispatch(LogActions.retried());
  }

  protected onPageKey(event: KeyboardEvent): void {
    const { target, key } = event;
    if (
      event.defaultPrevented ||
      isTyping(event) ||
      !(target instanceof Element) ||
      target.closest('[role$=dialog]')
    )
      return;
    if (key === '/') this.toolbar().focusSearch();
    else if (key === 'ArrowDown' && target.matches('body, main')) this.grid()?.focus();
    else return;
    event.preventDefault();
  }
}
