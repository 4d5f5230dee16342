import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import type { RealAccount } from '@contract/accounts';
import type { Money } from '@contract/money';
import { plural } from '@contract/text';
import { Store } from '@ngrx/store';
import { debounceTime } from 'rxjs';
import { selectFundingAccounts } from '../book/accounts/account-groups';
import { payInto } from '../book/accounts/money-moves';
import { EntryEditorActions } from '../book/book-actions';
import { BalanceChart } from '../ui/chart/balance-chart';
import { Dialogs } from '../ui/dialog/dialogs';
import { AmountField } from '../ui/fields/amount-field';
import { DayPipe } from '../ui/format/day-pipe';
import { LOCALE } from '../ui/format/locale';
import { MoneyPipe } from '../ui/format/money-pipe';
import { LoanDialog } from './loan-dialog';
import { LoanActions } from './state/loans-actions';
import { loansFeature } from './state/loans-state';

const TYPING_PAUSE_MS = 200;

/** When a loan is paid off, what that costs, and what paying more would save. */
@Component({
  selector: 'cash-loan-panel',
  imports: [AmountField, BalanceChart, DayPipe, MoneyPipe, ReactiveFormsModule],
  templateUrl: './loan-panel.html',
  styleUrl: './loan-panel.scss',
  host: { class: 'card', role: 'region', 'aria-label': 'Paying off this loan' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoanPanel {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly locale = inject(LOCALE);
  private readonly fundingAccounts = this.store.selectSignal(selectFundingAccounts);

  readonly account = input.required<RealAccount>();
  /** Only the figures. */
  readonly isCompact = input(false);

  protected readonly plural = plural;
  protected readonly payoff = this.store.selectSignal(loansFeature.selectPayoff);
  protected readonly points = computed(() => this.payoff().value?.points ?? []);
  protected readonly today = computed(() => this.points().slice(0, 1));
  protected readonly extraField = new FormControl<Money | null>(null);
  protected readonly extra = toSignal(this.extraField.valueChanges.pipe(debounceTime(TYPING_PAUSE_MS)));
  /** The last payment is smaller than the agreed one, and an extra amount that is being tried out is no part of any. */
  protected readonly nextPayment = computed(() => {
    const [next, agreed] = [this.payoff().value?.next, this.account().loan?.payment];
    return next && agreed ? Math.min(agreed, next.interest + next.principal) : null;
  });
  protected readonly rate = computed(() =>
    (Number(this.account().loan?.annualRate) / 100).toLocaleString(this.locale, {
      style: 'percent',
      maximumFractionDigits: 6,
    }),
  );

  constructor() {
    const plannedId = computed(() => (this.account().loan ? this.account().id : null));
    this.store.dispatch(() => {
      const id = plannedId();
      return id === null ? LoanActions.closed() : LoanActions.opened({ id, extra: this.extra() ?? 0 });
    });
    inject(DestroyRef).onDestroy(() => this.store.dispatch(LoanActions.closed()));
  }

  protected editTerms(): void {
    this.dialogs.open(LoanDialog, { data: this.account(), size: 'small' });
  }

  protected pay(amount: Money): void {
    this.store.dispatch(
      EntryEditorActions.opened({ prefill: payInto(this.account(), amount, this.fundingAccounts()) }),
    );
  }
}
