import type { Injector } from '@angular/core';
import { Dialogs } from '../../ui/dialog/dialogs';
import type { GoalRequest } from '../state/goals-actions';
import { FundingDialog } from './funding-dialog';
import { GoalDialog } from './goal-dialog';

export function openGoalDialog(injector: Injector, request: GoalRequest): void {
  injector.get(Dialogs).open(GoalDialog, { data: request });
}

export function openFundingDialog(injector: Injector): void {
  injector.get(Dialogs).open(FundingDialog);
}
