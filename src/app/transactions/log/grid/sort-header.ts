import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { LogOrder } from '@contract/log';
import { ArrowDown, ArrowUp } from 'lucide';
import { Icon } from '../../../ui/icon';

type SortKey = 'date' | 'amount' | 'payee';

/** A column's heading, which sorts by it. The keyboard and phones have Order among the filters. */
@Component({
  selector: 'cash-sort-header',
  imports: [Icon],
  template: `
    <button type="button" tabindex="-1" (click)="sorted.emit(nextOrder())">
      <ng-content />
      @if (direction(); as direction) {
        <cash-icon [icon]="direction === 'ascending' ? icons.ArrowUp : icons.ArrowDown" />
      }
    </button>
  `,
  styles: `
    button {
      display: inline-flex;
      align-items: center;
      gap: var(--space-1);
      height: 28px;
      padding: 0;
      border: 0;
      background: none;
      --icon-size: 12px;
    }
    button:hover {
      color: var(--text);
    }
  `,
  host: { role: 'columnheader', '[attr.aria-sort]': 'direction()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SortHeader {
  readonly key = input.required<SortKey>();
  readonly order = input.required<LogOrder>();
  readonly sorted = output<LogOrder>();

  protected readonly icons = { ArrowDown, ArrowUp };
  protected readonly direction = computed(() => {
    if (!this.order().endsWith(this.key())) return null;
    return this.order() === this.key() ? 'ascending' : 'descending';
  });
  protected readonly nextOrder = computed((): LogOrder => {
    const isDescendingNext = this.direction() ? this.direction() === 'ascending' : this.key() === 'date';
    return isDescendingNext ? `-${this.key()}` : this.key();
  });
}
