import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  signal,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { isMonthName, monthNameOf } from '@contract/dates';
import { Store } from '@ngrx/store';
import { HandCoins, Plus } from 'lucide';
import { AccountDialogs } from '../accounts';
import { POT_ICON } from '../book/accounts/account-kinds';
import { selectMonthStartDay, selectPots } from '../book/book-state';
import { GoalViewActions, watchGoals } from '../goals';
import { ActionsMenu, type MenuItem } from '../ui/actions-menu';
import { Amount } from '../ui/amount';
import { EmptyState } from '../ui/empty-state';
import { DayPipe } from '../ui/format/day-pipe';
import { CURRENCY, TODAY } from '../ui/format/locale';
import { MoneyPipe } from '../ui/format/money-pipe';
import { Icon } from '../ui/icon';
import { LoadError } from '../ui/load-error';
import { MonthNavigation } from '../ui/month-navigation';
import { Sums } from '../ui/sums';
import { BudgetCommands } from './budget-commands';
import { BudgetTable } from './budget-table';
import { BudgetPageActions } from './state/budget-actions';
import { budgetFeature } from './state/budget-state';

@Component({
  selector: 'cash-budget-page',
  imports: [
    ActionsMenu,
    Amount,
    BudgetTable,
    DayPipe,
    EmptyState,
    Icon,
    LoadError,
    MoneyPipe,
    MonthNavigation,
    RouterLink,
    Sums,
  ],
  templateUrl: './budget-page.html',
  styleUrl: './budget-page.scss',
  host: { class: 'page' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BudgetPage {
  private readonly store = inject(Store);
  private readonly commands = inject(BudgetCommands);
  private readonly today = inject(TODAY);

  /** From the URL, as `YYYY-MM`. */
  readonly month = input<string>();

  protected readonly dialogs = inject(AccountDialogs);
  protected readonly icons = { Plus, pot: POT_ICON };
  protected readonly pots = this.store.selectSignal(selectPots);
  protected readonly budget = this.store.selectSignal(budgetFeature.selectBudget);
  protected readonly monthStartDay = this.store.selectSignal(selectMonthStartDay);
  protected readonly isAssigning = signal(false);
  protected readonly currentMonth = computed(() => monthNameOf(this.today(), this.monthStartDay()));
  protected readonly shownMonth = computed(() => {
    const asked = this.month() ?? '';
    return isMonthName(asked) ? asked : this.currentMonth();
  });
  private readonly currency = inject(CURRENCY);
  protected readonly debts = computed(() => {
    const budget = this.budget().value;
    return (budget ? [{ ...budget, currency: this.currency() }, ...budget.otherCurrencies] : [])
      .map(({ uncoveredDebt, currency }) => ({ amount: uncoveredDebt, currency }))
      .filter(({ amount }) => amount > 0);
  });
  protected readonly fundingMenu = computed((): MenuItem[][] => {
    const shareOut = {
      label: 'Share out one account’s money…',
      icon: HandCoins,
      run: () => this.store.dispatch(GoalViewActions.fundingRequested()),
    };
    return [
      this.commands.fillMenu(this.shownMonth()),
      ...(this.shownMonth() === this.currentMonth() ? [[shareOut]] : []),
    ];
  });

  constructor() {
    watchGoals();
    this.store.dispatch(() => BudgetPageActions.opened({ month: this.shownMonth() }));
    inject(DestroyRef).onDestroy(() => this.store.dispatch(BudgetPageActions.closed()));
  }

  protected retry(): void {
    this.store.dispatch(BudgetPageActions.retried());
  }
}
