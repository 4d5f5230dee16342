import { inject, Injectable } from '@angular/core';
import type { Account } from '@contract/accounts';
import type { Goal } from '@contract/goals';
import { Dialogs } from '../../ui/dialogs';
import { FundingDialog } from './funding-dialog';
import { GoalDialog, type GoalRequest } from './goal-dialog';

@Injectable({ providedIn: 'root' })
export class GoalDialogs {
  private readonly dialogs = inject(Dialogs);

  edit(pot: Account, goal?: Goal): void {
    this.dialogs.open(GoalDialog, { data: { pot, goal } satisfies GoalRequest });
  }

  fund(): void {
    this.dialogs.open(FundingDialog);
  }
}
