import { CdkDragHandle } from '@angular/cdk/drag-drop';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { type Params, RouterLink } from '@angular/router';
import type { Budget } from '@contract/budget';
import type { Money } from '@contract/money';
import { ArrowDown, ArrowRightLeft, ArrowUp, Pencil, Target } from 'lucide';
import { AccountDialogs, Grip, PotArranger } from '../accounts';
import { GoalWords } from '../goals';
import { ActionsMenu, type MenuItem } from '../ui/actions-menu';
import { MoneyPipe } from '../ui/format/money-pipe';
import { AssignedCell } from './assigned-cell';
import { BudgetCommands } from './budget-commands';
import type { BudgetRow } from './budget-rows';

@Component({
  selector: 'cash-budget-pot-row',
  imports: [ActionsMenu, AssignedCell, CdkDragHandle, Grip, MoneyPipe, RouterLink],
  templateUrl: './budget-pot-row.html',
  styleUrls: ['./columns.scss', './budget-pot-row.scss'],
  host: { role: 'row' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BudgetPotRow {
  private readonly dialogs = inject(AccountDialogs);
  private readonly cell = viewChild(AssignedCell);

  readonly row = input.required<BudgetRow>();
  readonly budget = input.required<Budget>();
  /** The user wants to type into the row below or above. */
  readonly stepped = output<1 | -1>();

  protected readonly commands = inject(BudgetCommands);
  protected readonly arranger = inject(PotArranger);
  protected readonly goals = inject(GoalWords);
  protected readonly spending = computed((): Params => {
    const { from, to } = this.budget();
    return { accountId: this.row().accountId, from, to, kind: 'expense,refund,capital' };
  });
  protected readonly menu = computed((): MenuItem[][] => {
    const row = this.row();
    const { pot } = row;
    return [
      this.commands.fillMenu(this.budget().month, [pot]),
      [
        { label: 'Move money', icon: ArrowRightLeft, run: () => this.move() },
        {
          label: row.goal ? 'Edit the goal' : 'Set a goal',
          icon: Target,
          run: () => this.commands.editGoal(row),
        },
      ],
      [
        { label: 'Rename or change group', icon: Pencil, run: () => this.dialogs.openPot({ pot }) },
        { label: 'Move up', icon: ArrowUp, run: () => this.arranger.step(pot, -1) },
        { label: 'Move down', icon: ArrowDown, run: () => this.arranger.step(pot, 1) },
      ],
    ];
  });

  focus(): void {
    this.cell()?.focus();
  }

  protected assign(assigned: Money): void {
    this.commands.assign({ month: this.budget().month, pot: this.row().pot, assigned });
  }

  protected move(): void {
    this.commands.move({ budget: this.budget(), row: this.row() });
  }
}
