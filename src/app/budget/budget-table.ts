import { CdkDrag, CdkDropList, CdkDropListGroup } from '@angular/cdk/drag-drop';
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  signal,
  viewChildren,
} from '@angular/core';
import type { Budget } from '@contract/budget';
import { Store } from '@ngrx/store';
import { ChevronDown } from 'lucide';
import { PotArranger } from '../accounts';
import { selectAccounts } from '../book/book-state';
import { ActionsMenu, type MenuItem } from '../ui/actions-menu';
import { CurrencyScope } from '../ui/format/currency-scope';
import { MoneyFormat } from '../ui/format/money-format';
import { Icon } from '../ui/icon';
import { Sums } from '../ui/sums';
import { BudgetCommands } from './budget-commands';
import { BudgetPotRow } from './budget-pot-row';
import { type BudgetGroup, FIGURES, groupRows, totalsOf } from './budget-rows';
import { budgetFeature } from './state/budget-state';

const FOLDED_KEY = 'cash.foldedBudgetGroups';

@Component({
  selector: 'cash-budget-table',
  imports: [
    ActionsMenu,
    BudgetPotRow,
    CdkDrag,
    CdkDropList,
    CdkDropListGroup,
    CurrencyScope,
    Icon,
    NgTemplateOutlet,
    Sums,
  ],
  templateUrl: './budget-table.html',
  styleUrls: ['./columns.scss', './budget-table.scss'],
  host: {
    class: 'card flush',
    '[class.assigning]': 'isAssigning()',
    '[class.long-figures]': 'moneyLength() > 11',
    '[style.--money-length]': 'moneyLength()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BudgetTable {
  private readonly store = inject(Store);
  private readonly commands = inject(BudgetCommands);
  private readonly money = inject(MoneyFormat);
  private readonly accounts = this.store.selectSignal(selectAccounts);
  private readonly unsaved = this.store.selectSignal(budgetFeature.selectUnsaved);
  private readonly potRows = viewChildren(BudgetPotRow);

  readonly budget = input.required<Budget>();
  /** A phone has room for the fields only in place of the menus. */
  readonly isAssigning = input(false);

  protected readonly arranger = inject(PotArranger);
  protected readonly acceptsPots = (_pot: CdkDrag, list: CdkDropList): boolean => !list.disabled;
  protected readonly chevron = ChevronDown;
  protected readonly folded = signal(localStorage.getItem(FOLDED_KEY)?.split('\n') ?? []);
  protected readonly groups = computed(() =>
    groupRows(this.budget(), this.arranger.groups(), this.accounts(), this.unsaved()).map((group) => ({
      ...group,
      menu: this.menuOf(group),
    })),
  );
  protected readonly totals = computed(() => totalsOf(this.groups().flatMap(({ rows }) => rows)));
  /** In characters. Every row lays itself out, so the columns must be told what the longest figure needs. */
  protected readonly moneyLength = computed(() => {
    const rows = this.groups().flatMap((group) => group.rows);
    const figures = FIGURES.flatMap((name) => [
      ...this.totals()[name],
      ...rows.map((row) => ({ amount: row[name], currency: row.pot.currency })),
    ]);
    return Math.max(
      1,
      ...figures.map(
        ({ amount, currency }) =>
          this.money.format(-Math.max(1, Math.abs(amount)), 'standard', currency).length,
      ),
    );
  });

  protected fold(name: string): void {
    this.folded.update((names) =>
      names.includes(name) ? names.filter((other) => other !== name) : [...names, name],
    );
    localStorage.setItem(FOLDED_KEY, this.folded().join('\n'));
  }

  protected step(from: BudgetPotRow, by: 1 | -1): void {
    const rows = this.potRows();
    rows[rows.indexOf(from) + by]?.focus();
  }

  private menuOf({ group }: BudgetGroup): MenuItem[][] {
    return group
      ? [this.commands.fillMenu(this.budget().month, group.pots), this.arranger.groupMenu(group)]
      : [];
  }
}
