import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  numberAttribute,
  signal,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { ArrowDownToLine, ArrowUpFromLine, CheckCheck, ChevronDown, FileUp, SearchX } from 'lucide';
import { ACCOUNT_KINDS, POT_ICON } from '../../book/accounts/account-kinds';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { BalanceGraph } from '../../book/graph/balance-graph';
import { ForecastControl } from '../../forecast';
import { GoalPanel } from '../../goals';
import { LoanPanel } from '../../loans';
import { CardPanel } from '../../settlements';
import { EntryLog } from '../../transactions';
import { EmptyState } from '../../ui/empty-state';
import { CurrencyScope } from '../../ui/format/currency-scope';
import { Icon } from '../../ui/icon';
import { Viewport } from '../../ui/viewport';
import { AccountMenu } from '../account-menu';
import { viewOf } from './account-view';
import { Whereabouts } from './whereabouts';

function viewKey(accountId: number): string {
  return `cash.accountView.${accountId}`;
}

@Component({
  selector: 'cash-account-page',
  imports: [
    AccountMenu,
    BalanceGraph,
    CardPanel,
    CurrencyScope,
    EmptyState,
    EntryLog,
    ForecastControl,
    GoalPanel,
    Icon,
    LoanPanel,
    RouterLink,
    Whereabouts,
  ],
  templateUrl: './account-page.html',
  styleUrl: './account-page.scss',
  host: { class: 'page fill' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AccountPage {
  private readonly store = inject(Store);
  private readonly accounts = this.store.selectSignal(selectAccountsById);
  private readonly realAccounts = this.store.selectSignal(selectRealAccountsById);

  readonly id = input.required({ transform: numberAttribute });
  /** From the URL: `all`, `bank` or `own`. Without it, the view that was last chosen on this device. */
  readonly view = input<string>();

  protected readonly icons = { ArrowDownToLine, ArrowUpFromLine, CheckCheck, ChevronDown, FileUp, SearchX };
  protected readonly isPhone = inject(Viewport).isPhone;
  protected readonly wantsDetails = signal(false);
  /** A phone's first screen has room for the log only under the bare balance. */
  protected readonly isFolded = computed(() => this.isPhone() && !this.wantsDetails());
  protected readonly account = computed(() => this.accounts().get(this.id()));
  protected readonly views = computed(() => [
    { name: 'all', label: 'Everything' },
    { name: 'bank', label: 'As the bank sees it' },
    { name: 'own', label: ACCOUNT_KINDS[this.real()?.kind ?? 'bank'].ownMoney },
  ]);
  protected readonly real = computed(() => {
    const id = this.account()?.realAccountId;
    return id ? this.realAccounts().get(id) : undefined;
  });
  protected readonly card = computed(() =>
    this.real()?.kind === 'card' && !this.account()?.archived ? this.real() : undefined,
  );
  protected readonly loan = computed(() =>
    this.real()?.kind === 'loan' && !this.account()?.archived ? this.real() : undefined,
  );
  protected readonly asset = computed(() => (this.real()?.kind === 'asset' ? this.real() : undefined));
  protected readonly kind = computed(() => {
    const real = this.real();
    return real ? ACCOUNT_KINDS[real.kind] : { label: this.account()?.potGroup ?? 'Pot', icon: POT_ICON };
  });
  protected readonly shown = computed(() => {
    const account = this.account();
    return (
      account && {
        account,
        view: viewOf(account, this.real(), this.view() ?? localStorage.getItem(viewKey(account.id))),
      }
    );
  });

  constructor() {
    effect(() => {
      const view = this.view();
      if (view) localStorage.setItem(viewKey(this.id()), view);
    });
  }
}
