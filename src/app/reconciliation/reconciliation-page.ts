import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  numberAttribute,
  untracked,
  viewChild,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { type Money, negate } from '@contract/money';
import { Store } from '@ngrx/store';
import { CheckCheck, Plus, SearchX } from 'lucide';
import { filter, type Observable, of } from 'rxjs';
import { ACCOUNT_KINDS } from '../book/accounts/account-kinds';
import { EntryEditorActions } from '../book/book-actions';
import { selectRealAccountsById } from '../book/book-state';
import { Submission } from '../book/forms/submission';
import { Amount } from '../ui/amount';
import { Dialogs } from '../ui/dialog/dialogs';
import { EmptyState } from '../ui/empty-state';
import { CurrencyScope } from '../ui/format/currency-scope';
import { DayPipe } from '../ui/format/day-pipe';
import { TODAY } from '../ui/format/locale';
import { MoneyFormat } from '../ui/format/money-format';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { ReconciliationPageActions } from './state/reconciliation-actions';
import { reconciliationFeature } from './state/reconciliation-state';
import { toRequest } from './state/worksheet';
import { StatementForm } from './statement-form';
import { TickList } from './tick-list';

@Component({
  selector: 'cash-reconciliation-page',
  imports: [Amount, CurrencyScope, DayPipe, EmptyState, Icon, LoadError, RouterLink, StatementForm, TickList],
  templateUrl: './reconciliation-page.html',
  styleUrl: './reconciliation-page.scss',
  host: { class: 'page fill' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReconciliationPage {
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly dialogs = inject(Dialogs);
  private readonly money = inject(MoneyFormat);
  private readonly today = inject(TODAY);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);
  private readonly statementForm = viewChild(StatementForm);

  readonly realAccountId = input.required({ transform: numberAttribute });

  protected readonly icons = { CheckCheck, Plus, SearchX };
  protected readonly real = computed(() => this.realAccounts().get(this.realAccountId()));
  protected readonly isDebt = computed(() => ACCOUNT_KINDS[this.real()?.kind ?? 'bank'].isDebt);
  protected readonly draft = this.store.selectSignal(reconciliationFeature.selectDraft);
  protected readonly open = this.store.selectSignal(reconciliationFeature.selectOpen);
  protected readonly sheet = this.store.selectSignal(reconciliationFeature.selectWorksheet);
  protected readonly submission = new Submission();
  /** While the rows for a new date load, the rows in view are still those of the old date. */
  protected readonly canFinish = computed(
    () => !this.submission.isSaving() && this.open().status === 'loaded',
  );

  constructor() {
    this.store.dispatch(() =>
      ReconciliationPageActions.opened({ realAccountId: this.realAccountId(), today: untracked(this.today) }),
    );
    inject(DestroyRef).onDestroy(() => this.store.dispatch(ReconciliationPageActions.closed()));
  }

  /** A balance as the statement prints it. */
  protected asPrinted(balance: Money): Money {
    return this.isDebt() ? negate(balance) : balance;
  }

  protected finish(): void {
    if (!this.canFinish() || !this.statementForm()?.check()) return;
    const [draft, sheet] = [this.draft(), this.sheet()];
    const request = draft && sheet && toRequest(draft, sheet);
    if (!request) return;
    const submitted = ReconciliationPageActions.submitted({ realAccountId: draft.realAccountId, request });
    this.agreeTo(request.adjustment)
      .pipe(filter(Boolean))
      .subscribe(() => this.submission.send(submitted, () => this.returnToAccount(draft.realAccountId)));
  }

  /** Starts with the difference, which is the likeliest amount of a row that was never typed. */
  protected addMissing(): void {
    const difference = this.sheet()?.difference ?? 0;
    const accountId = this.real()?.accountId;
    const side = difference > 0 ? { targetId: accountId } : { sourceId: accountId };
    const parts = [{ amount: Math.abs(difference), ...side }];
    const kind = difference > 0 ? 'income' : 'expense';
    this.store.dispatch(EntryEditorActions.opened({ prefill: { kind, date: this.draft()?.date, parts } }));
  }

  protected retry(): void {
    this.store.dispatch(ReconciliationPageActions.retried());
  }

  private returnToAccount(realAccountId: number): void {
    // By now the page may show another account.
    if (realAccountId !== this.realAccountId()) return;
    const accountId = this.real()?.accountId;
    void this.router.navigate(accountId ? ['/accounts', accountId] : ['/accounts']);
  }

  private agreeTo(adjustment: Money): Observable<boolean> {
    if (adjustment === 0) return of(true);
    const amount = this.money.format(Math.abs(adjustment), 'standard', this.real()?.currency);
    return this.dialogs.confirm({
      heading: `Still ${amount} apart`,
      text: `Look first for a row that is missing, doubled or mistyped. If you can’t find it, cash can record ${adjustment > 0 ? 'an income' : 'an expense'} of ${amount}, so that your book agrees with the statement.`,
      action: 'Adjust and finish',
    });
  }
}
