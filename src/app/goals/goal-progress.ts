import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Account } from '@contract/accounts';
import type { Goal } from '@contract/goals';
import { CurrencyScope } from '../ui/format/currency-scope';
import { MoneyPipe } from '../ui/format/money-pipe';
import { GoalWords, isForEachMonth } from './goal-words';

@Component({
  selector: 'cash-goal-progress',
  imports: [CurrencyScope, MoneyPipe],
  template: `
    <div class="line" [cashCurrency]="pot().currency">
      <span>
        <strong class="num">{{ goal().progress | money }}</strong>
        <span class="muted"> of {{ goal().amount | money }}{{ isMonthly() ? ' funded' : '' }}</span>
      </span>
      <span class="badge" [class]="badge().tone">{{ badge().text }}</span>
    </div>
    <progress
      [class.short]="goal().needed > 0"
      [value]="goal().progress / goal().amount"
      [attr.aria-label]="pot().name"
    ></progress>
    @if (isMonthly()) {
      <p class="small" [class]="pot().balance < 0 ? 'negative' : 'muted'">{{ remainder() }}</p>
    } @else if (outlook(); as outlook) {
      <p class="muted small">{{ outlook }}</p>
    }
  `,
  styles: `
    :host {
      display: grid;
      gap: 5px;
    }
    .line {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: space-between;
      gap: 0 var(--space-2);
    }
    .short {
      --progress-color: var(--chart-2);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GoalProgress {
  private readonly words = inject(GoalWords);

  readonly goal = input.required<Goal>();
  readonly pot = input.required<Account>();

  protected readonly badge = computed(() => this.words.badge(this.goal(), this.pot().currency));
  protected readonly isMonthly = computed(() => isForEachMonth(this.goal().kind));
  protected readonly remainder = computed(() =>
    this.words.remainder(this.pot().balance, this.pot().currency),
  );
  protected readonly outlook = computed(() => this.words.outlook(this.goal(), this.pot().currency));
}
