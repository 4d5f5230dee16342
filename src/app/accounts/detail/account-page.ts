import {
  ChangeDetectionStrategy,
  Component,
  computed,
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
import { CardPanel } from '../../settlements';
import { EntryLog } from '../../transactions';
import { EmptyState } from '../../ui/empty-state';
import { Icon } from '../../ui/icon';
import { Viewport } from '../../ui/viewport';
import { AccountMenu } from '../account-menu';
import { viewOf } from './account-view';
import { Whereabouts } from './whereabouts';

@Component({
  selector: 'cash-account-page',
  imports: [
    AccountMenu,
    BalanceGraph,
    CardPanel,
    EmptyState,
    EntryLog,
    ForecastControl,
    GoalPanel,
    Icon,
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
  /** From the URL: `own` or `bank`. */
  readonly view = input<string>();

  protected readonly icons = { ArrowDownToLine, ArrowUpFromLine, CheckCheck, ChevronDown, FileUp, SearchX };
  protected readonly isPhone = inject(Viewport).isPhone;
  protected readonly wantsDetails = signal(false);
  /** A phone's first screen has room for the log only under a small, plain graph. */
  protected readonly isFolded = computed(() => this.isPhone() && !this.wantsDetails());
  protected readonly account = computed(() => this.accounts().get(this.id()));
  protected readonly views = computed(() => [
    { name: 'own', label: ACCOUNT_KINDS[this.real()?.kind ?? 'bank'].ownMoney },
    { name: 'bank', label: 'As the bank sees it' },
  ]);
  protected readonly real = computed(() => {
    const id = this.account()?.realAccountId;
    return id ? this.realAccounts().get(id) : undefined;
  });
  protected readonly card = computed(() =>
    this.real()?.kind === 'card' && !this.account()?.archived ? this.real() : undefined,
  );
  protected readonly asset = computed(() => (this.real()?.kind === 'asset' ? this.real() : undefined));
  protected readonly kind = computed(() => {
    const real = this.real();
    return real ? ACCOUNT_KINDS[real.kind] : { label: this.account()?.potGroup ?? 'Pot', icon: POT_ICON };
  });
  protected readonly shown = computed(() => {
    const account = this.account();
    return account && { account, view: viewOf(account, this.real(), this.view()) };
  });
}
