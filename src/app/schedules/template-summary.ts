import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Template } from '@contract/schedules';
import { Store } from '@ngrx/store';
import { selectKnownAccounts } from '../book/book-state';
import { Amount } from '../ui/amount';
import { outline } from './outline';

/** The middle of a row: what it is, when and in which accounts, and how much. Badges follow the title. */
@Component({
  selector: 'cash-template-summary',
  imports: [Amount],
  template: `
    <div class="words">
      <div class="title">
        <span class="name">{{ outline().title }}</span><ng-content />
      </div>
      <div class="muted small truncate">{{ when() }} · {{ outline().accounts }}</div>
    </div>
    <cash-amount
      [tone]="outline().isTransfer ? 'plain' : 'flow'"
      [value]="outline().amount"
      [currency]="outline().currency"
    />
  `,
  styles: `
    :host {
      display: flex;
      flex: 1;
      align-items: center;
      gap: var(--space-3);
      min-width: 0;
      padding-block: 2px;
    }
    .words {
      flex: 1;
      min-width: 0;
    }
    .title {
      display: flex;
      align-items: center;
      gap: 6px;
      font-weight: 500;
    }
    .name {
      display: -webkit-box;
      overflow: hidden;
      overflow-wrap: anywhere;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TemplateSummary {
  private readonly known = inject(Store).selectSignal(selectKnownAccounts);

  readonly template = input.required<Template>();
  readonly when = input.required<string>();

  protected readonly outline = computed(() => outline(this.template(), this.known()));
}
