import {
  CdkDrag,
  CdkDragHandle,
  CdkDropList,
  CdkDropListGroup,
  type CdkDragDrop,
} from '@angular/cdk/drag-drop';
import { CdkMenu, CdkMenuItem, CdkMenuTrigger } from '@angular/cdk/menu';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { ArrowDown, ArrowUp, Ellipsis, Pencil, PiggyBank, Plus } from 'lucide';
import { sumBalances, type PotGroup } from '../../book/account-groups';
import { PotBalance } from '../../book/pot-balance';
import { Amount } from '../../ui/amount';
import { EmptyState } from '../../ui/empty-state';
import { Icon } from '../../ui/icon';
import { MENU_POSITIONS } from '../../ui/menu-positions';
import { AccountMenu } from '../account-menu';
import { AccountDialogs } from '../dialogs/account-dialogs';
import { AccountListActions } from '../state/accounts-actions';
import { selectArrangedGroups } from '../state/accounts-selectors';
import { nextSlot, placeGroup, placePot, type Slot } from '../state/arrangement';
import { Grip } from './grip';

@Component({
  selector: 'cash-pot-list',
  imports: [
    AccountMenu,
    Amount,
    CdkDrag,
    CdkDragHandle,
    CdkDropList,
    CdkDropListGroup,
    CdkMenu,
    CdkMenuItem,
    CdkMenuTrigger,
    EmptyState,
    Grip,
    Icon,
    PotBalance,
    RouterLink,
  ],
  templateUrl: './pot-list.html',
  styleUrl: './rows.scss',
  host: { class: 'card flush', role: 'region', 'aria-labelledby': 'pots-heading' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PotList {
  private readonly store = inject(Store);

  protected readonly icons = { ArrowDown, ArrowUp, Ellipsis, Pencil, PiggyBank, Plus };
  protected readonly positions = MENU_POSITIONS;
  protected readonly dialogs = inject(AccountDialogs);
  protected readonly groups = this.store.selectSignal(selectArrangedGroups);
  protected readonly total = computed(() => sumBalances(this.groups().flatMap(({ pots }) => pots)));

  protected drop(pot: Account, { container, currentIndex, previousIndex }: CdkDragDrop<string | null>): void {
    const hasMoved = container.data !== pot.potGroup || currentIndex !== previousIndex;
    if (hasMoved) this.place(pot, { group: container.data, index: currentIndex });
  }

  protected step(pot: Account, by: 1 | -1): void {
    const slot = nextSlot(this.groups(), pot, by);
    if (slot) this.place(pot, slot);
  }

  /** The pots that are in no group always come first. */
  protected canPlaceGroupAt(index: number): boolean {
    return Boolean(this.groups()[index]?.name);
  }

  protected placeGroup(group: PotGroup, index: number): void {
    const order = placeGroup(this.groups(), group, index);
    this.store.dispatch(AccountListActions.arranged({ order, message: 'Moved the group' }));
  }

  private place(pot: Account, slot: Slot): void {
    const message = `Moved ${pot.name} to place ${slot.index + 1}${slot.group === null ? '' : ` in ${slot.group}`}`;
    this.store.dispatch(AccountListActions.arranged({ order: placePot(this.groups(), pot, slot), message }));
  }
}
