import {
  CdkDrag,
  type CdkDragDrop,
  CdkDragHandle,
  CdkDropList,
  CdkDropListGroup,
} from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { ArrowDown, ArrowUp, Pencil, PiggyBank, Plus } from 'lucide';
import { type PotGroup, sumBalances } from '../../book/accounts/account-groups';
import { PotBalance } from '../../book/accounts/pot-balance';
import { Amount } from '../../ui/amount';
import { EmptyState } from '../../ui/empty-state';
import { AccountMenu } from '../account-menu';
import { ActionsMenu, type MenuItem } from '../actions-menu';
import { AccountDialogs } from '../dialogs/account-dialogs';
import { AccountListActions } from '../state/accounts-actions';
import { selectArrangedGroups } from '../state/accounts-selectors';
import { nextSlot, placeGroup, placePot, type Slot } from '../state/arrangement';
import { Grip } from './grip';

@Component({
  selector: 'cash-pot-list',
  imports: [
    AccountMenu,
    ActionsMenu,
    Amount,
    CdkDrag,
    CdkDragHandle,
    CdkDropList,
    CdkDropListGroup,
    EmptyState,
    Grip,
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

  protected readonly icons = { PiggyBank };
  protected readonly dialogs = inject(AccountDialogs);
  protected readonly groups = this.store.selectSignal(selectArrangedGroups);
  protected readonly total = computed(() => sumBalances(this.groups().flatMap(({ pots }) => pots)));
  protected readonly menus = computed(() =>
    this.groups().map((group, index) => [this.itemsFor(group, index)]),
  );

  protected drop(pot: Account, { container, currentIndex, previousIndex }: CdkDragDrop<string | null>): void {
    const hasMoved = container.data !== pot.potGroup || currentIndex !== previousIndex;
    if (hasMoved) this.place(pot, { group: container.data, index: currentIndex });
  }

  protected step(pot: Account, by: 1 | -1): void {
    const slot = nextSlot(this.groups(), pot, by);
    if (slot) this.place(pot, slot);
  }

  private itemsFor(group: PotGroup, index: number): MenuItem[] {
    const moves = [
      { label: 'Move up', icon: ArrowUp, to: index - 1 },
      { label: 'Move down', icon: ArrowDown, to: index + 1 },
    ];
    return [
      {
        label: 'Add a pot here',
        icon: Plus,
        run: () => this.dialogs.openPot({ group: group.name ?? undefined }),
      },
      { label: 'Rename', icon: Pencil, run: () => this.dialogs.renameGroup(group) },
      ...moves
        // The pots that are in no group always come first.
        .filter(({ to }) => this.groups()[to]?.name)
        .map(({ to, ...item }) => ({ ...item, run: () => this.placeGroup(group, to) })),
    ];
  }

  private placeGroup(group: PotGroup, index: number): void {
    const order = placeGroup(this.groups(), group, index);
    this.store.dispatch(AccountListActions.arranged({ order, message: 'Moved the group' }));
  }

  private place(pot: Account, slot: Slot): void {
    const message = `Moved ${pot.name} to place ${slot.index + 1}${slot.group === null ? '' : ` in ${slot.group}`}`;
    this.store.dispatch(AccountListActions.arranged({ order: placePot(this.groups(), pot, slot), message }));
  }
}
