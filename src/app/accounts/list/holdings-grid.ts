import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { Amount } from '../../ui/amount';
import { Sums } from '../../ui/sums';
import { selectHoldingsTable } from '../state/holdings-selectors';

/** Pots against real accounts: a row adds up to a pot's balance, a column to what a bank shows. */
@Component({
  selector: 'cash-holdings-grid',
  imports: [Amount, Sums],
  templateUrl: './holdings-grid.html',
  styles: `
    tr > :first-child {
      position: sticky;
      left: 0;
      max-width: 40vw;
      background: inherit;
    }
    tr:not(tbody tr:hover) {
      background: var(--surface);
    }
    tbody td:last-child {
      font-weight: 600;
    }
  `,
  host: { class: 'card flush' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HoldingsGrid {
  protected readonly table = inject(Store).selectSignal(selectHoldingsTable);
}
