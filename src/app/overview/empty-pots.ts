import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { POT_ICON } from '../book/accounts/account-kinds';
import { Icon } from '../ui/icon';
import { selectArePotsEmpty } from './overview-selectors';

/** A row for "Needs you": the next step for someone who has made pots, and filled none. */
@Component({
  selector: 'cash-empty-pots',
  imports: [Icon, RouterLink],
  template: `
    @if (arePotsEmpty()) {
      <div class="list-row">
        <cash-icon class="muted" [icon]="icon" />
        <span class="spacer">Your pots are empty</span>
        <a class="button small" routerLink="/budget">Assign money</a>
      </div>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmptyPots {
  protected readonly icon = POT_ICON;
  protected readonly arePotsEmpty = inject(Store).selectSignal(selectArePotsEmpty);
}
