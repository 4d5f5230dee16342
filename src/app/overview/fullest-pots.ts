import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { POT_ICON } from '../book/accounts/account-kinds';
import { PotBalance } from '../book/accounts/pot-balance';
import { EmptyState } from '../ui/empty-state';
import { selectFullestPots } from './overview-selectors';

@Component({
  selector: 'cash-fullest-pots',
  imports: [EmptyState, PotBalance, RouterLink],
  template: `
    <section class="card flush" aria-labelledby="pots-heading">
      <div class="card-header">
        <h2 id="pots-heading">{{ pots().at(0)?.percentOfFullest ? 'Fullest pots' : 'Pots' }}</h2>
        <a class="link-button" routerLink="/accounts">All accounts</a>
      </div>
      @for (pot of pots(); track pot.id) {
        <div class="list-row">
          <a class="row-link truncate" [routerLink]="['/accounts', pot.id]">{{ pot.name }}</a>
          <span class="bar" [style.width.%]="pot.percentOfFullest"></span>
          <cash-pot-balance [pot]="pot" />
        </div>
      } @empty {
        <cash-empty-state heading="Give your money a purpose" [icon]="icon">
          A pot sets money aside for groceries, a holiday or a new bike, while it stays at your bank.
          <a class="button primary" routerLink="/accounts" [queryParams]="{ add: 'pot' }">Add a pot</a>
        </cash-empty-state>
      }
    </section>
  `,
  styles: `
    .list-row {
      display: grid;
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) minmax(90px, auto);
    }
    .bar {
      height: 6px;
      border-radius: 3px;
      background: var(--chart-1);
    }
    cash-pot-balance {
      justify-self: end;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FullestPots {
  protected readonly icon = POT_ICON;
  protected readonly pots = inject(Store).selectSignal(selectFullestPots);
}
