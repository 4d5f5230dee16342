import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Amount } from '../ui/amount';
import type { HoldingLine } from './state/holding-lines';

@Component({
  selector: 'cash-holding-list',
  imports: [Amount],
  template: `
    <dl>
      @for (line of lines(); track $index) {
        <div>
          <dt class="truncate">{{ line.name }}</dt>
          <dd><cash-amount [value]="line.amount" /></dd>
        </div>
      }
    </dl>
  `,
  styles: `
    :host {
      display: block;
      padding: var(--space-1) var(--space-4);
      overflow-y: auto;
      outline-offset: -2px;
    }
    div {
      display: flex;
      justify-content: space-between;
      gap: var(--space-3);
      padding-block: 3px;
    }
  `,
  // It may scroll, and so the keyboard must reach it.
  host: { role: 'group', tabindex: '0', '[attr.aria-label]': 'label()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class HoldingList {
  readonly label = input.required<string>();
  readonly lines = input.required<readonly HoldingLine[]>();
}
