import type { CdkDragDrop } from '@angular/cdk/drag-drop';
import { inject, Injectable } from '@angular/core';
import type { Account } from '@contract/accounts';
import { Store } from '@ngrx/store';
import { ArrowDown, ArrowUp, Pencil, Plus } from 'lucide';
import type { PotGroup } from '../../book/accounts/account-groups';
import type { MenuItem } from '../../ui/actions-menu';
import { AccountDialogs } from '../dialogs/account-dialogs';
import { AccountListActions } from '../state/accounts-actions';
import { selectArrangedGroups } from '../state/accounts-selectors';
import { nextSlot, placeGroup, placePot, type Slot } from '../state/arrangement';

/** Reorders and regroups pots, for each page that lists them. */
@Injectable({ providedIn: 'root' })
export class PotArranger {
  private readonly store = inject(Store);
  private readonly dialogs = inject(AccountDialogs);

  /** In the order that the user has just given them, even while that is being saved. */
  readonly groups = this.store.selectSignal(selectArrangedGroups);

  drop(pot: Account, { container, currentIndex, previousIndex }: CdkDragDrop<string | null>): void {
    const hasMoved = container.data !== pot.potGroup || currentIndex !== previousIndex;
    if (hasMoved) this.place(pot, { group: container.data, index: currentIndex });
  }

  step(pot: Account, by: 1 | -1): void {
    const slot = nextSlot(this.groups(), pot, by);
    if (slot) this.place(pot, slot);
  }

  groupMenu(group: PotGroup): MenuItem[] {
    const index = this.groups().indexOf(group);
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
