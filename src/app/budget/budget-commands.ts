import { inject, Injectable } from '@angular/core';
import type { Account } from '@contract/accounts';
import type { BudgetFill } from '@contract/budget';
import { Store } from '@ngrx/store';
import { CalendarClock, ChartLine, type IconNode, Target, TriangleAlert } from 'lucide';
import { GoalViewActions } from '../goals';
import type { MenuItem } from '../ui/actions-menu';
import { Dialogs } from '../ui/dialog/dialogs';
import type { BudgetRow } from './budget-rows';
import { MoveDialog, type MoveRequest } from './move-dialog';
import { type Assignment, BudgetPageActions } from './state/budget-actions';

const FILL_METHODS: readonly { by: BudgetFill['by']; label: string; icon: IconNode }[] = [
  { by: 'goals', label: 'Fill by goals', icon: Target },
  { by: 'lastMonth', label: 'Assign as last month', icon: CalendarClock },
  { by: 'average', label: 'Assign average spending', icon: ChartLine },
  { by: 'overspending', label: 'Cover overspending', icon: TriangleAlert },
];

/** What the budget's buttons and menus do. */
@Injectable({ providedIn: 'root' })
export class BudgetCommands {
  private readonly store = inject(Store);
  private readonly dialogs = inject(Dialogs);

  assign(assignment: Assignment): void {
    this.store.dispatch(BudgetPageActions.assigned({ assignment }));
  }

  move(request: MoveRequest): void {
    this.dialogs.open(MoveDialog, { data: request, size: 'small' });
  }

  editGoal({ pot, goal }: BudgetRow): void {
    this.store.dispatch(GoalViewActions.editRequested({ pot, goal: goal ?? undefined }));
  }

  /** Without pots, for all of them. */
  fillMenu(month: string, pots?: readonly Account[]): MenuItem[] {
    return FILL_METHODS.map(({ by, ...item }) => ({
      ...item,
      run: () =>
        this.store.dispatch(
          BudgetPageActions.fillRequested({ month, fill: { by, accountIds: pots?.map(({ id }) => id) } }),
        ),
    }));
  }
}
