import { CdkDrag, CdkDragHandle, CdkDropList, CdkDropListGroup } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { PiggyBank } from 'lucide';
import { sumBalances } from '../../book/accounts/account-groups';
import { PotBalance } from '../../book/accounts/pot-balance';
import { ActionsMenu } from '../../ui/actions-menu';
import { EmptyState } from '../../ui/empty-state';
import { Sums } from '../../ui/sums';
import { AccountMenu } from '../account-menu';
import { AccountDialogs } from '../dialogs/account-dialogs';
import { Grip } from './grip';
import { PotArranger } from './pot-arranger';

@Component({
  selector: 'cash-pot-list',
  imports: [
    AccountMenu,
    ActionsMenu,
    CdkDrag,
    CdkDragHandle,
    CdkDropList,
    CdkDropListGroup,
    EmptyState,
    Grip,
    PotBalance,
    RouterLink,
    Sums,
  ],
  templateUrl: './pot-list.html',
  styleUrl: './rows.scss',
  host: { class: 'card flush', role: 'region', 'aria-labelledby': 'pots-heading' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PotList {
  protected readonly arranger = inject(PotArranger);
  protected readonly icons = { PiggyBank };
  protected readonly dialogs = inject(AccountDialogs);
  protected readonly groups = this.arranger.groups;
  protected readonly total = computed(() => sumBalances(this.groups().flatMap(({ pots }) => pots)));
  protected readonly menus = computed(() => this.groups().map((group) => [this.arranger.groupMenu(group)]));
}
