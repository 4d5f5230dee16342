import { ChangeDetectionStrategy, Component } from '@angular/core';
import { EntryLog } from './log/entry-log';

@Component({
  selector: 'cash-transactions-page',
  imports: [EntryLog],
  template: `
    <header class="page-header"><h1>Transactions</h1></header>
    <cash-entry-log />
  `,
  styles: 'cash-entry-log { flex: 1; }',
  host: { class: 'page fill' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TransactionsPage {}
