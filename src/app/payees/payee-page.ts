import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject, input } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { PayeeTotals } from '@contract/payees';
import { foldText } from '@contract/text';
import { Store } from '@ngrx/store';
import { filter } from 'rxjs';
import { selectAccountsById } from '../book/book-state';
import { MissingRates } from '../book/missing-rates';
import { EntryLog } from '../transactions';
import { Dialogs } from '../ui/dialog/dialogs';
import { MoneyPipe } from '../ui/format/money-pipe';
import { DefaultPotDialog } from './default-pot-dialog';
import { RenameDialog } from './rename-dialog';
import { PayeesPageActions } from './state/payees-actions';
import { payeesFeature } from './state/payees-state';

/** One payee's totals and transactions. */
@Component({
  selector: 'cash-payee-page',
  imports: [EntryLog, MissingRates, MoneyPipe, RouterLink],
  template: `
    <header class="page-header">
      <h1><a class="row-link muted" routerLink="/payees">Payees</a> / {{ payee()?.name ?? name() }}</h1>
      @if (payee(); as payee) {
        <div class="actions">
          <button type="button" class="button" (click)="chooseDefaultPot(payee)">
            Default pot: {{ accounts().get(payee.accountId ?? 0)?.name ?? 'none' }}
          </button>
          <button type="button" class="button" (click)="rename(payee)">Rename</button>
        </div>
      }
    </header>
    <div class="card cluster">
      <dl class="stat">
        <dt>Spent, less refunds</dt>
        <dd>{{ payee()?.spent ?? 0 | money }}</dd>
      </dl>
      <dl class="stat">
        <dt>Received</dt>
        <dd>{{ payee()?.received ?? 0 | money }}</dd>
      </dl>
    </div>
    <cash-missing-rates [rates]="page().value?.missingRates" />
    <cash-entry-log [scope]="scope()" />
  `,
  styles:
    'cash-entry-log { flex: 1; } .card.cluster { display: flex; gap: var(--space-6); padding-block: var(--space-3); }',
  host: { class: 'page fill' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PayeePage {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);
  private readonly router = inject(Router);
  protected readonly page = this.store.selectSignal(payeesFeature.selectPage);

  /** From the URL. */
  readonly name = input<string>();

  protected readonly accounts = this.store.selectSignal(selectAccountsById);
  /** After a rename, the old payee stays in the store until the new one has been read. */
  protected readonly payee = computed(() =>
    this.page().value?.items.find(({ name }) => foldText(name) === foldText(this.name() ?? '')),
  );
  protected readonly scope = computed(() => ({ payee: this.name() ?? '' }));

  constructor() {
    this.store.dispatch(() =>
      PayeesPageActions.opened({ query: { ...this.scope(), q: '', sort: 'name', offset: 0, limit: 1 } }),
    );
    inject(DestroyRef).onDestroy(() => this.store.dispatch(PayeesPageActions.closed()));
  }

  protected rename(payee: PayeeTotals): void {
    this.dialogs
      .open<string>(RenameDialog, { data: [payee], size: 'small' })
      .closed.pipe(filter(Boolean))
      .subscribe((name) => void this.router.navigate([], { queryParams: { name }, replaceUrl: true }));
  }

  protected chooseDefaultPot(payee: PayeeTotals): void {
    this.dialogs.open(DefaultPotDialog, { data: payee, size: 'small' });
  }
}
